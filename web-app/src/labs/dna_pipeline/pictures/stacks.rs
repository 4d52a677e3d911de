//! Reads as dots: stacked by strand, jumbled as the sequencer gives them, and stacked by pile.

use std::fmt::Write;

use super::super::moment::{Heap, Moment, Stage};
use super::{STACKS, molecules};
use crate::scene::{Align, Grid, Paint, Rect, Scene, Shape, Target, Xy};

/// A higher stack shows only its count.
const MOST_DOTS: usize = 60;
const LABEL: f32 = 18.0;

pub fn sorted(moment: Moment, scene: &mut Scene, room: Rect) {
    let heaps = moment.heaps();
    let (title, unit) = match moment.stage {
        Stage::Copies => ("The reads of each strand", "Strand"),
        _ => ("The reads in each pile", "Pile"),
    };
    heading(moment, scene, room, title);
    let area = room.trimmed(0.0, Grid::TITLE_HEIGHT + LABEL, 0.0, LABEL);
    let width = area.width / heaps.len().max(6) as f32;
    let highest = heaps
        .iter()
        .map(|heap| heap.reads.len())
        .max()
        .unwrap_or(0)
        .clamp(1, MOST_DOTS);
    let pitch_for = |abreast: &usize| {
        ((width - 3.0) / *abreast as f32)
            .min(area.height / highest.div_ceil(*abreast) as f32)
            .min(30.0)
    };
    // The narrowest stacks whose dots are not much smaller than they could be.
    let largest = (1..=3)
        .map(|abreast| pitch_for(&abreast))
        .fold(0.0, f32::max);
    let abreast = (1..=3)
        .find(|abreast| pitch_for(abreast) >= 0.6 * largest)
        .unwrap_or(1);
    let pitch = pitch_for(&abreast);

    for (place, heap) in heaps.iter().enumerate() {
        let column = Rect::new(
            area.x + place as f32 * width,
            area.y - LABEL,
            width,
            area.height + 2.0 * LABEL,
        );
        let ground = Shape {
            target: Some(Target::new(STACKS, 0, place)),
            ..Shape::rect(column, 6.0)
        };
        let is_followed = heap.slot == Some(moment.slot);
        scene.shapes.push(if is_followed {
            ground.filled(Paint::AccentWash).stroked(Paint::Accent, 1.5)
        } else {
            ground
        });

        let [x, _] = column.centre();
        let dots = heap.reads.len().min(MOST_DOTS);
        for (level, &read) in heap.reads[..dots].iter().enumerate() {
            let across = (level % abreast) as f32 - (abreast - 1) as f32 / 2.0;
            let at = [
                x + across * pitch,
                area.bottom() - ((level / abreast) as f32 + 0.5) * pitch,
            ];
            scene.shapes.push(dot(heap, read, at, pitch));
        }
        let top = area.bottom() - dots.div_ceil(abreast) as f32 * pitch - 9.0;
        let paint = if dots == 0 { Paint::Damage } else { Paint::Ink };
        for (number, y, paint) in [
            (heap.reads.len(), top, paint),
            (heap.name, area.bottom() + 10.0, Paint::Soft),
        ] {
            let size = (width / (0.62 * number.to_string().len() as f32)).min(11.5);
            if size >= 7.0 {
                scene.shapes.push(
                    Shape::text([x, y], number.to_string(), size, Align::Centre).filled(paint),
                );
            }
        }
        let _ = write!(
            scene.description,
            "{unit} {} has {}. ",
            heap.name,
            heap.reads.len()
        );
    }
    let floor = [area.x, area.right()].map(|x| [x, area.bottom() + 1.0]);
    scene
        .shapes
        .push(Shape::path(floor).stroked(Paint::Rule, 1.5));
    scene
        .legend
        .push("A dot is a read, in the colour of its strand".to_owned());
}

pub fn jumbled(moment: Moment, scene: &mut Scene, room: Rect) {
    let heaps = moment.heaps();
    let mut dots: Vec<(usize, &Heap)> = heaps
        .iter()
        .flat_map(|heap| {
            heap.reads
                .iter()
                .take(MOST_DOTS)
                .map(move |&read| (read, heap))
        })
        .collect();
    dots.sort_by_key(|&(read, _)| read);
    heading(moment, scene, room, "All reads, as they come");
    let area = Rect {
        height: 0.3 * room.height,
        ..room.trimmed(0.0, Grid::TITLE_HEIGHT, 0.0, 0.0)
    };
    let cols = (dots.len() as f32 * area.width / area.height)
        .sqrt()
        .ceil()
        .max(12.0) as usize;
    let pitch = Grid::pitch_in(area, dots.len().div_ceil(cols).max(1), cols);
    for (place, &(read, heap)) in dots.iter().enumerate() {
        let at = [
            area.x + ((place % cols) as f32 + 0.5) * area.width / cols as f32,
            area.y + ((place / cols) as f32 + 0.5) * pitch,
        ];
        let dot = dot(heap, read, at, pitch);
        scene.shapes.push(if heap.slot == Some(moment.slot) {
            dot.stroked(Paint::Ink, 2.0)
        } else {
            dot
        });
    }
    molecules::reads(
        moment,
        scene,
        room.trimmed(0.0, area.bottom() - room.y + 6.0, 0.0, 0.0),
    );
    scene.legend.push(format!("Ringed: strand {}", moment.slot));
}

fn heading(moment: Moment, scene: &mut Scene, room: Rect, title: &str) {
    let title = format!("{title}{}", moment.page_note());
    scene
        .shapes
        .push(Shape::heading([room.x + 1.0, room.y + 12.0], &title));
}

/// Its key lets a read glide from one of these pictures to the next.
fn dot(heap: &Heap, read: usize, at: Xy, pitch: f32) -> Shape {
    let paint = heap
        .slot
        .map_or(Paint::Soft, |slot| Paint::Vivid(slot as u32));
    Shape {
        key: Some(read as u32),
        ..Shape::circle(at, 0.43 * pitch).filled(paint)
    }
}
