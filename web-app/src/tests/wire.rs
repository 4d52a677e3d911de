//! Large grids, which cross to the page and are painted as changes to the frame before.

use super::KITS;
use crate::engine::{Engine, Order, Reply, Request, Wire};
use crate::paint::{Brush, Font, Image, Ink, Outline, Pen, Rasters, Surface};
use crate::scenario::link;
use crate::scene::camera::Camera;
use crate::scene::palette::Theme;
use crate::scene::{Align, Grid, Rect, Xy};

/// The pixels of a grid's image, and how many specks stand on it.
#[derive(Default, PartialEq)]
struct Print(Vec<u8>, usize);

impl Surface for Print {
    fn draw(&mut self, _: &Outline, _: Ink, _: Option<Pen>) {
        self.1 += 1;
    }

    fn write(&mut self, _: &str, _: Xy, _: Font, _: Align, _: Ink) {}

    fn image(&mut self, _: u8, image: &Image, _: Rect) {
        self.0.clone_from(&image.rgba);
    }
}

fn print(rasters: &mut Rasters, grid: &Grid) -> Print {
    let mut print = Print::default();
    let brush = Brush::new(&mut print, Theme::Light);
    rasters.paint(&brush, grid, Camera::default());
    print
}

#[test]
fn changes_give_the_cells_and_the_pixels_that_whole_frames_give() {
    let mut engine = Engine::new(|| 0.0, KITS);
    let (mut sender, mut receiver) = (Wire::default(), Wire::default());
    let mut rasters = Rasters::default();
    for (query, is_a_change, is_painted) in [
        ("rows=128&cols=128", false, true),
        ("rows=128&cols=128&damage=x5.5_x5.6_e90.3", true, true),
        (
            "rows=128&cols=128&damage=x5.5_x5.6_e90.3&step=4",
            true,
            true,
        ),
        (
            "rows=128&cols=128&damage=x5.5_x5.6_e90.3&step=99",
            true,
            false,
        ),
        ("rows=128&cols=128&damage=x5.5", true, true),
        ("rows=64&cols=256&damage=x5.5", false, true),
        ("rows=100&cols=100", false, true),
    ] {
        let order = Order {
            scenario: link::read("interleaving", &format!("t=32&{query}")).unwrap(),
            ..Order::default()
        };
        let whole = engine.show(&order).unwrap().view.scene;
        let bytes = sender.write(engine.answer(Request::Show(Box::new(order))));
        let Some(Reply::Shown(frame, _)) = receiver.read(&bytes) else {
            panic!("{query} gives no frame");
        };
        let scene = &frame.view.scene;
        assert!(scene.grids[0].cells == whole.grids[0].cells, "{query}");
        assert_eq!(
            scene.grids[0].revision.changes.is_some(),
            is_a_change,
            "{query}"
        );
        if is_painted {
            rasters.follow(scene, Theme::Light);
            let afresh = print(&mut Rasters::default(), &whole.grids[0]);
            assert!(print(&mut rasters, &scene.grids[0]) == afresh, "{query}");
        }
    }
}
