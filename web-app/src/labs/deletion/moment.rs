//! One step of the timeline, with what the decoder has found before it.

use std::ops::Range;

use codes_core::Symbol;
use codes_core::deletion::{Kind, Repaired, Step};

use super::{Picture, Run, SequenceLab};
use crate::lab::Reading;
use crate::scene::Mark;

#[derive(Clone, Copy)]
pub struct Moment<'a> {
    pub lab: &'a SequenceLab,
    pub run: &'a Run,
    /// The decoder's steps, up to and including the one on show.
    pub taken: &'a [Step],
    pub is_last: bool,
}

impl<'a> Moment<'a> {
    pub fn new(lab: &'a SequenceLab, run: &'a Run, step: usize) -> Self {
        let step = if lab.picture() == Picture::Decoder {
            step
        } else {
            0
        };
        Self {
            lab,
            run,
            taken: &run.steps[..step.min(run.steps.len())],
            is_last: step + 1 == run.length(),
        }
    }

    /// The decoder's answer, once it has given one.
    pub fn answer(self) -> Option<&'a Repaired> {
        self.run.answer.as_ref().ok().filter(|_| self.is_last)
    }

    /// Whether it has answered, and with the message that was sent.
    pub fn is_repaired(self) -> bool {
        self.answer()
            .is_some_and(|answer| answer.data == self.lab.data)
    }

    /// The steps so far, the latest first.
    pub fn past(self) -> impl Iterator<Item = &'a Step> {
        self.taken.iter().rev()
    }

    /// The part that the decoder works on, and the stretch of the received word that it reads.
    pub fn window(self) -> Option<(usize, Range<usize>)> {
        self.past().find_map(|step| match step {
            Step::Window { part, window } => Some((*part, window.clone())),
            Step::Separator { position, .. } => Some((1, self.lab.settings().n..position + 1)),
            _ => None,
        })
    }

    pub fn window_symbols(self) -> &'a [Symbol] {
        let received = &self.run.received;
        self.window()
            .map_or(received, |(_, window)| &received[window])
    }

    /// What a part held when it was sent, to judge the decoder by.
    pub fn sent_part(self, part: usize) -> &'a [Symbol] {
        &self.lab.sent[self.lab.parts[part].range.clone()]
    }

    pub fn part_name(self) -> &'static str {
        self.lab.parts[self.window().map_or(0, |(part, _)| part)].name
    }

    /// An index into [`stages`].
    pub fn stage(self) -> usize {
        let last = stages(self.lab).len() - 1;
        match (self.taken.last(), self.window()) {
            (None, _) => 0,
            (Some(Step::Accepted { .. } | Step::Unmasked { .. }), _) => last,
            (_, Some((part, _))) => last - 1 - part,
            (Some(Step::Checksum { .. }), None) => 1,
            _ => 2,
        }
    }

    /// Until the decoder answers, the message is read from where it would stand, mask taken off.
    pub fn reading(self) -> Reading {
        let (lab, answer) = (self.lab, self.answer());
        let symbol = |(index, at): (usize, usize)| {
            let mask = lab.sent[at] ^ lab.data[index];
            let read = self.run.received.get(at).map(|symbol| symbol ^ mask);
            let now = answer.map_or(read, |answer| Some(answer.data[index]));
            (now, Mark::of(lab.data[index], read, now))
        };
        let symbols = lab
            .code
            .data_positions()
            .into_iter()
            .enumerate()
            .map(symbol);
        Reading::of_symbols(&lab.message, lab.settings().symbol_bits(), symbols)
    }
}

/// The decoder works through the parts from the last to the first.
pub fn stages(lab: &SequenceLab) -> Vec<String> {
    let mut stages = vec!["Receive the word".to_owned()];
    if lab.settings().kind == Kind::Vt {
        stages.extend(["Compute the checksum", "Count to the place"].map(str::to_owned));
    } else {
        for (index, part) in lab.parts.iter().enumerate().rev() {
            let is_read = index + 1 == lab.parts.len() || part.name == "separator";
            stages.push(format!(
                "{} the {}",
                if is_read { "Read" } else { "Repair" },
                part.name
            ));
        }
    }
    stages.push("Read the message".to_owned());
    stages
}
