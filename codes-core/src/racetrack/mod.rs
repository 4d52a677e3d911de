//! Codes for a track of bits that moves under several fixed heads, after Sima (2022), Chapter 8.
//!
//! When the track slips or sticks, every head loses or gains a bit at the same instant, and so at
//! a different place in the word. What one head missed, the next has usually seen.
//!
//! ```
//! use codes_core::racetrack::{Fault, Kind, Racetrack};
//! use codes_core::{Parameters, Unobserved};
//!
//! let code = Racetrack::new(Kind::Splice, &Parameters::new().with("n", 128).with("k", 2))?;
//! let track = code.encode(&[false; 128])?;
//! let reads = code.heads().read(&track, &[Fault::Slip(7), Fault::Slip(40)])?;
//! assert_eq!(code.decode(&reads, &mut Unobserved)?.track, track);
//! # Ok::<(), codes_core::Error>(())
//! ```

mod blocks;
mod bound;
mod decoder;
mod design;
mod heads;
mod intervals;
mod limiter;
mod listed;
mod parities;
mod replay;
mod splice;
mod step;

pub use bound::least_redundancy;
pub use decoder::Recovered;
pub use design::{Kind, Racetrack};
pub use heads::{Fault, Heads, Source};
pub use limiter::{Cut, Limiter, longest_periodic, periodic_stretch};
pub use listed::Listed;
pub use parities::Hash;
pub use step::{Joint, Step, Track, Window};
