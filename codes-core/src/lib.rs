//! Codes for arrays and DNA storage, with decoders that report every step they take.
//!
//! Each code has a typed interface in its own module. The [`catalog`] reaches all of them by id,
//! which is also how JavaScript does.
//!
//! ```
//! use codes_core::{Field, Record, reed_solomon::ReedSolomon};
//!
//! let code = ReedSolomon::new(Field::new(3)?, 7, 3, 0)?;
//! let sent = code.encode(&[1, 2, 3])?;
//!
//! let mut received: Vec<_> = sent.iter().copied().map(Some).collect();
//! received[0] = Some(6); // an error
//! received[4] = None; // an erasure
//!
//! let mut record = Record::new();
//! assert_eq!(code.decode(&received, &mut record)?, sent);
//! assert!(!record.steps.is_empty());
//! # Ok::<(), codes_core::Error>(())
//! ```

#![deny(missing_docs)]

pub mod binomial;
pub mod bits;
pub mod catalog;
mod code;
pub mod crisscross;
mod error;
mod field;
pub mod grid;
pub mod interleaved;
#[cfg(feature = "javascript")]
mod javascript;
pub mod lattice;
mod observer;
mod parameters;
pub mod product;
mod random;
pub mod reed_solomon;
pub mod single_deletion;
pub mod text;
pub mod weight;
pub mod word;

pub use code::{Code, Decoded};
pub use error::{Error, Result};
pub use field::Field;
pub use observer::{Observer, Record, Unobserved};
pub use parameters::Parameters;
pub use random::Random;
pub use word::{Symbol, Word};
