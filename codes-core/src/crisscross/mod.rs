//! Binary arrays whose damage comes in whole rows and columns.
//!
//! - [`mds`]: one line is spoilt, or two are erased.
//! - [`rank`]: the same with more parities, and for any error of low rank.
//! - [`deletion`]: a row and a column are lost or gained, and the rest closes up.
//!
//! ```
//! use codes_core::crisscross::{Line, deletion::{DeletionCode, Explicit}};
//! use codes_core::Unobserved;
//!
//! let code = Explicit::new(16)?;
//! let sent = code.encode(&[true; 182])?;
//! let received = sent.without(Line::row(9)).without(Line::column(2));
//! assert_eq!(code.decode(&received, &mut Unobserved)?, sent);
//! # Ok::<(), codes_core::Error>(())
//! ```

mod bit_array;
mod bit_row;
mod cover;
pub mod deletion;
mod line;
pub mod mds;
pub mod primes;
pub mod rank;
mod ring;
mod rotated_sum;
mod square;

pub use bit_array::BitArray;
pub use bit_row::BitRow;
pub use cover::smallest_cover;
pub use line::{Axis, Line};
pub use ring::Ring;
