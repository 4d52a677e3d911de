//! The least that a Yew page can be and still answer a click: the peer of the benchmark of starting.

fn main() {
    #[cfg(all(target_arch = "wasm32", feature = "page"))]
    yew::Renderer::<page::Page>::new().render();
}

#[cfg(all(target_arch = "wasm32", feature = "page"))]
mod page {
    use yew::prelude::*;

    #[component]
    pub fn Page() -> Html {
        let is_pressed = use_state(|| false);
        let setter = is_pressed.setter();
        html! {
            <>
                <button onclick={move |_| setter.set(true)}>{ "Press" }</button>
                if *is_pressed { <output>{ "Pressed" }</output> }
            </>
        }
    }
}
