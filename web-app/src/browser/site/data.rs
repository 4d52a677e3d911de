//! A file that only one page needs, fetched when that page opens.

use yew::prelude::*;

use crate::browser::environment::Environment;

/// `None` until the answer comes. A file that cannot be had is `read` as if it were empty.
#[hook]
pub fn use_data<T: 'static>(
    environment: &Environment,
    name: &'static str,
    read: fn(&[u8]) -> T,
) -> UseStateHandle<Option<T>> {
    let data = use_state(|| None);
    let (environment, setter) = (environment.clone(), data.setter());
    use_effect_with((), move |()| {
        yew::platform::spawn_local(async move {
            let bytes = environment.data(name).await.unwrap_or_default();
            setter.set(Some(read(&bytes)));
        });
    });
    data
}
