//! What all four decoders begin and end with.

use super::step::Log;
use super::{Kind, Racetrack, Step, splice};
use crate::{Error, Observer, Record, Result};

/// A decoder's answer.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Recovered {
    /// The message.
    pub message: Vec<bool>,
    /// The track that holds it.
    pub track: Vec<bool>,
}

impl Racetrack {
    /// The track behind one read for each head. Any answer gives these reads with k faults at most.
    ///
    /// # Errors
    /// When the heads cannot have read this, or the faults cannot be undone.
    pub fn decode(
        self,
        reads: &[Vec<bool>],
        observer: &mut impl Observer<Step>,
    ) -> Result<Recovered> {
        Log::relay(observer, |log| self.decode_into(reads, log))
    }

    fn decode_into(self, reads: &[Vec<bool>], log: &mut Log) -> Result<Recovered> {
        self.check_shape(reads)?;
        let word = match (self.kind, self.parities) {
            (Kind::Compact, _) => return self.decode_by_replay(reads, log),
            (_, Some(parities)) => return self.decode_blocks(parities, reads, log),
            (Kind::Edit, None) => self.reconcile(reads.to_vec(), 0, log).ok_or_else(|| {
                Error::uncorrectable("no window shows a clear lag between neighbouring reads")
            })?,
            (_, None) => splice::restore(reads.to_vec(), self.length() - reads[0].len(), 0, log),
        };
        self.accept(word, reads, log)
    }

    fn check_shape(self, reads: &[Vec<bool>]) -> Result<()> {
        let (d, length) = (self.heads.count(), self.length());
        let refused = |expected, found| Err(Error::Shape { expected, found });
        if reads.len() != d {
            return refused(
                format!("{d} rows, one for each head"),
                reads.len().to_string(),
            );
        }
        let read = reads[0].len();
        if let Some(other) = reads.iter().find(|other| other.len() != read) {
            let expected = "rows of one length, since a fault strikes every head".to_owned();
            return refused(expected, format!("{read} and {} bits", other.len()));
        }
        if read > length && !self.may_stick {
            let expected =
                format!("at most {length} bits in a row, since this code corrects no insertions");
            return refused(expected, read.to_string());
        }
        if read.abs_diff(length) > self.k {
            return Err(Error::uncorrectable(format!(
                "the reads have {read} bits and the track {length}, which takes more faults than k = {}",
                self.k
            )));
        }
        Ok(())
    }

    /// The message in a limited word, and the number of its cuts.
    pub(super) fn message_in(self, word: &[bool]) -> Option<(Vec<bool>, usize)> {
        if !self.is_limited {
            let (message, marker) = word.split_at_checked(self.n())?;
            return self
                .limiter
                .marker()
                .eq(marker.iter().copied())
                .then(|| (message.to_vec(), 0));
        }
        let mut cuts = Record::new();
        let message = self.limiter.decode(word, &mut cuts)?;
        Some((message, cuts.steps.len()))
    }

    /// The final check: `word` is a limited word, and its track explains the reads.
    pub(super) fn accept(
        self,
        word: Vec<bool>,
        reads: &[Vec<bool>],
        log: &mut Log,
    ) -> Result<Recovered> {
        let (message, cuts) = self.message_in(&word).ok_or_else(|| {
            Error::uncorrectable("the mended word is not one that the encoder writes")
        })?;
        let track = self.with_tail(word);
        let faults = self
            .heads
            .faults_between(&track, reads, self.k, self.may_stick);
        let faults = faults
            .ok_or_else(|| Error::uncorrectable("the mended track would not give these reads"))?;
        log.see(|| Step::Checked { faults, cuts });
        Ok(Recovered { message, track })
    }
}
