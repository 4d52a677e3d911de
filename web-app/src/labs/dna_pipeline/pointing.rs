//! What the thing under the pointer is for.

use codes_core::pipeline::outer::{HEADER_BYTES, PAYLOAD_BYTES};
use codes_core::pipeline::strand;

use super::moment::{Moment, Stage};
use super::overview::destiny;
use super::pictures::{
    BASES, Ballot, CLOSE_UP, FIELDS, MASKED, PAYLOADS, PLAIN, POOL, READS, STACK, STACKS,
};
use crate::lab::Pointing;
use crate::lab::prose::{count, grouped};
use crate::scene::{Paint, Target};

pub fn explain(moment: Moment, at: Target) -> Option<Pointing> {
    let (row, col) = (usize::try_from(at.row).ok()?, usize::try_from(at.col).ok()?);
    let strand = moment.strand_at(at);
    let text = match (at.figure, strand) {
        (STACKS, _) if moment.stage >= Stage::Piles => of_pile(moment, col)?,
        (STACK | CLOSE_UP, _) => Ballot::of(moment)?.explain(at),
        (READS, _) => of_read(moment, *moment.run.reads_of[moment.slot].get(row)?),
        (PAYLOADS, Some((slot, _))) => of_byte(moment, slot, col),
        (PLAIN | MASKED, Some((slot, _))) => {
            format!("Byte {col} of strand {slot}, in its {}.", field_of(col))
        }
        (_, Some((slot, Some(base)))) => format!(
            "Base {base} of strand {slot}: two bits of its {}.",
            field_of(base / 4)
        ),
        (_, strand) => of_strand(moment, strand?.0),
    };
    let mut related: Vec<Target> = strand
        .iter()
        .map(|&(slot, _)| Target::new(POOL, 0, slot))
        .collect();
    if [PLAIN, MASKED, BASES].contains(&at.figure) {
        related.extend([PLAIN, MASKED].map(|figure| Target::new(figure, 0, col)));
        related.extend((0..4).map(|row| Target::new(BASES, row, col)));
    }
    let related = related
        .into_iter()
        .map(|target| (target, Paint::Accent))
        .collect();
    Some(Pointing { text, related })
}

fn field_of(byte: usize) -> &'static str {
    let field = FIELDS
        .iter()
        .find(|(bytes, ..)| bytes.contains(&byte.min(strand::BYTES - 1)));
    field.map_or("", |&(_, _, name)| name)
}

fn of_strand(Moment { lab, run, .. }: Moment, slot: usize) -> String {
    let kind = if slot < lab.data_slots() {
        "data"
    } else {
        "parity"
    };
    let end = if run.is_finished() {
        format!(" {}.", destiny(lab, run, slot))
    } else {
        String::new()
    };
    format!(
        "Strand {slot}, of {kind}: {}.{end}",
        count(run.reads_of[slot].len(), "read")
    )
}

fn of_byte(Moment { lab, .. }: Moment, slot: usize, col: usize) -> String {
    let role = match slot * PAYLOAD_BYTES + col {
        _ if slot >= lab.data_slots() => {
            format!("a parity of columns {} and {}", col & !1, col | 1)
        }
        0..2 => "the file’s length".to_owned(),
        2..HEADER_BYTES => "the file’s checksum".to_owned(),
        at if at - HEADER_BYTES < lab.file.len() => {
            format!("byte {} of the file", grouped(at - HEADER_BYTES))
        }
        _ => "padding".to_owned(),
    };
    format!("Slot {slot}: {role}.")
}

fn of_read(Moment { run, .. }: Moment, read: usize) -> String {
    let known = run.pool.reads.get(read).map(|read| {
        let side = if read.is_reversed {
            ", from the opposite side"
        } else {
            ""
        };
        format!(", {}{side}", count(read.slips.len(), "error"))
    });
    format!(
        "Read {}: {}{}.",
        grouped(read),
        count(run.decoder.reads()[read].len(), "base"),
        known.unwrap_or_default()
    )
}

fn of_pile(moment: Moment, place: usize) -> Option<String> {
    let heap = moment.heaps().into_iter().nth(place)?;
    let origin = heap.slot.map_or("no known strand".to_owned(), |slot| {
        format!("strand {slot}")
    });
    let members = &moment.run.decoder.piles()[heap.name].members;
    let shared = members.iter().skip(1).map(|member| member.shared).min();
    let bond = shared.map_or_else(String::new, |shared| {
        format!(" Each that joined shared at least {shared} runs with it.")
    });
    Some(format!(
        "Pile {}: {} of {origin}.{bond}",
        heap.name,
        count(members.len(), "read")
    ))
}
