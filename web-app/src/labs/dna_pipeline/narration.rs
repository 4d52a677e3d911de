//! A sentence for each stage.

use codes_core::pipeline::alignment::Stack;
use codes_core::pipeline::outer::{HEADER_BYTES, PAYLOAD_BYTES};
use codes_core::pipeline::{Consensus, Mend, Pile, SHARED_WORDS, WORD_LENGTH, strand};

use super::moment::{Moment, Stage};
use crate::lab::Narration;
use crate::lab::prose::{agree, count, decimal, grouped, list, sentence};

pub fn narrate(moment: Moment) -> Narration {
    let (_, stage) = Stage::ALL[moment.stage as usize];
    match moment.stage {
        Stage::Cut | Stage::Parity | Stage::Strand => of_writing(moment, stage),
        Stage::Synthesis | Stage::Loss | Stage::Copies | Stage::Reads => {
            Narration::new(stage, of_laboratory(moment)).source("Sima (2022), Section 1.1")
        }
        Stage::Piles => Narration::new(stage, of_piles(moment)),
        Stage::Align | Stage::Vote | Stage::Check => Narration::new(stage, of_pile(moment)),
        Stage::Slots | Stage::Refill | Stage::File => of_outer_code(moment, stage),
    }
}

fn of_writing(
    Moment {
        lab, stage, slot, ..
    }: Moment,
    index: usize,
) -> Narration {
    let (bytes, data, parities) = (lab.file.len(), lab.data_slots(), lab.parities());
    match stage {
        Stage::Cut => Narration::new(index, format!(
            "**DNA can only be written in short strands**, so the file is cut into {} of {PAYLOAD_BYTES} bytes, one to a slot. Its length and a checksum go first.",
            count(data, "payload")
        ))
        .formula(format!(r"k=⌈({HEADER_BYTES}+{bytes})/{PAYLOAD_BYTES}⌉={data}")),
        Stage::Parity => Narration::new(index, format!(
            "**{} join them.** Each pair of columns is a Reed–Solomon codeword, so any {} of the {} rows give back the rest.",
            count(parities, "parity payload"), grouped(data), grouped(lab.slots())
        ))
        .formula(format!(r"n−k=\max(6,⌈k/4⌉)={parities}"))
        .source("Reed and Solomon (1960)"),
        _ => Narration::new(index, format!(
            "**A tube keeps no order, so strand {slot} carries its slot’s number**, and a checksum. A mask makes it unlike every other strand, and each byte becomes four bases."
        ))
        .formula(r"00→\text{A}\quad 01→\text{C}\quad 10→\text{G}\quad 11→\text{T}"),
    }
}

fn of_laboratory(
    Moment {
        lab,
        run,
        stage,
        slot,
    }: Moment,
) -> String {
    let (fates, reads, own) = (
        &run.pool.fates,
        run.decoder.reads().len(),
        run.reads_of[slot].len(),
    );
    match stage {
        Stage::Synthesis | Stage::Loss if !run.is_simulated() => {
            "**These are the strands of the stored file.** What became of them in the tube is not known, since the reads are your own.".to_owned()
        }
        Stage::Copies | Stage::Reads if !run.is_simulated() => format!(
            "**You brought {}.** The decoder will trace {} of them to strand {slot}.",
            count(reads, "read"), grouped(own)
        ),
        Stage::Synthesis => format!(
            "**Synthesis gets {} of the {} wrong.** Such an error is in every copy of its strand, so no number of reads can outvote it.",
            grouped(fates.iter().filter(|fate| !fate.slips.is_empty()).count()), count(lab.slots(), "strand")
        ),
        Stage::Loss => {
            let lost: Vec<usize> = (0..fates.len()).filter(|&slot| fates[slot].is_lost).collect();
            match lost.len() {
                0 => format!("**Every strand survives storage this time.** Each had a chance of {}% to vanish.", decimal(100.0 * run.noise().loss)),
                gone => format!(
                    "**{} {} gone from the tube**: {}. Only the parities can bring {} back.",
                    count(gone, "strand"), agree(gone, "is", "are"), list(&lost), agree(gone, "it", "them")
                ),
            }
        }
        Stage::Copies => {
            let lead = if run.noise().skew > 0.0 { "Copying is uneven, and the sequencer" } else { "The sequencer" };
            let counts = || (0..fates.len()).filter(|&slot| !fates[slot].is_lost).map(|slot| run.reads_of[slot].len());
            format!(
                "**{lead} picks molecules at random.** A strand in the tube gets {} on average, and here from {} to {}; strand {slot} has {}.",
                count(run.noise().coverage, "read"), counts().min().unwrap_or(0), counts().max().unwrap_or(0), count(own, "read")
            )
        }
        _ => format!(
            "**The decoder gets {} in no order, and nothing else.** {} of them have errors, and {} come from the opposite side of the helix, backwards.",
            count(reads, "read"),
            grouped(run.pool.reads.iter().filter(|read| !read.slips.is_empty()).count()),
            grouped(run.pool.reads.iter().filter(|read| read.is_reversed).count())
        ),
    }
}

fn of_piles(Moment { run, .. }: Moment) -> String {
    let piles = count(run.decoder.piles().len(), "pile");
    let lead = if run.is_finished() {
        format!("The reads fall into {piles}.")
    } else {
        format!("The decoder is still at work, with {piles} so far.")
    };
    let aside = match run.decoder.set_aside() {
        0 => String::new(),
        odd => format!(" Too short or too long to use: {}.", count(odd, "read")),
    };
    format!(
        "**{lead}** A read joins the pile that has most of its runs of {WORD_LENGTH} bases, forwards or backwards, if that is {SHARED_WORDS} or more; otherwise it starts a new one.{aside}"
    )
}

fn of_pile(moment: Moment) -> String {
    let slot = moment.slot;
    let Some((
        number,
        pile @ Pile {
            consensus: Some(consensus),
            ..
        },
    )) = moment.pile()
    else {
        return format!(
            "**No pile belongs to strand {slot}**, so its slot will be erased. Use **Follow** on another strand to watch its reads vote."
        );
    };
    let voters = pile.voters(moment.run.decoder.reads());
    match moment.stage {
        Stage::Align => {
            let draft = if consensus.rounds == 1 {
                "one of them"
            } else {
                "the result of an earlier vote"
            };
            format!(
                "**One lost base would shift all that follow**, so pile {number}, of {}, is aligned before it votes. Each read gets what gaps it needs to fit a draft, {draft}, with the fewest edits.",
                count(voters.len(), "read")
            )
        }
        Stage::Vote => {
            let stack = Stack::new(&consensus.draft, &voters);
            let is_split = |&column: &usize| !stack.tally(column).contains(&voters.len());
            format!(
                "**Each column votes, and a gap can win too.** The reads disagree in {} of {}, and the winners spell {}.",
                (0..stack.draft.len()).filter(is_split).count(),
                count(stack.draft.len(), "column"),
                count(consensus.voted.len(), "base")
            )
        }
        _ => of_checksum(moment, consensus),
    }
}

fn of_checksum(Moment { run, slot, .. }: Moment, consensus: &Consensus) -> String {
    let side = if consensus.is_reversed {
        ", read from the other side of the helix"
    } else {
        ""
    };
    let Some(content) = consensus.content else {
        let slips = run.pool.fates.get(slot).map_or(0, |fate| fate.slips.len());
        let cause = match slips {
            0 | 1 => "The reads were too few or too rough".to_owned(),
            _ => format!(
                "{} were in every read and won the vote",
                count(slips, "error")
            ),
        };
        return format!(
            "**The checksum fails, and no single edit mends it.** {cause}. The strand is thrown away: an erased slot costs one parity, and a wrong one two."
        );
    };
    let claim = format!("The strand is for slot {}.", content.slot);
    let mend = match consensus.mend {
        None => {
            return format!(
                "**The {} bases pass their checksum**{side}. {claim}",
                strand::LENGTH
            );
        }
        Some(Mend::Substitute(_)) => "changing one base",
        Some(Mend::Delete(_)) => "removing one base",
        Some(Mend::Insert(_)) => "putting in one base",
        Some(Mend::Fill(_)) => "filling in each N",
    };
    format!(
        "**The vote’s result fails its checksum, but passes after {mend}**{side}. Trying every such change finds it. {claim}"
    )
}

fn of_outer_code(
    Moment {
        lab, run, stage, ..
    }: Moment,
    index: usize,
) -> Narration {
    let (erased, parities) = (run.erased(lab), lab.parities());
    let budget = format!(
        r"{erased}\text{{ erased}}{}{parities}\text{{ parities}}",
        if erased <= parities { "≤" } else { ">" }
    );
    let text = match (stage, run.decoder.answer()) {
        (Stage::Slots, _) => format!(
            "**Each sound strand goes to the slot that it names.** That fills {} of {}, and leaves {} erased.",
            grouped(lab.slots() - erased), count(lab.slots(), "slot"), grouped(erased)
        ),
        (Stage::Refill, Some(Err(reason))) => format!("**The outer code gives up.** {}", sentence(&reason.to_string())),
        (_, Some(Err(_))) => "**No file is offered.** What the sound strands hold is still right, but the decoder never passes off a file with holes as the whole.".to_owned(),
        (Stage::Refill, _) if erased == 0 => "**No slot is erased**, so the parities only confirm what is there.".to_owned(),
        (Stage::Refill, _) => format!(
            "**Reed–Solomon refills the {}**, one pair of columns at a time, with {} of its {} parities to spare.",
            count(erased, "erased slot"), grouped(parities.saturating_sub(erased)), grouped(parities)
        ),
        (_, answer) => {
            let file = answer.and_then(|answer| answer.as_ref().ok()).unwrap_or(&lab.file);
            let text = format!("**All {} are back**, and match the checksum that went ahead of them. **Download the result** saves them.", count(file.len(), "byte"));
            return Narration::new(index, text).formula(format!(r"\text{{CRC-32}}=\text{{{:08x}}}", crc32fast::hash(file)));
        }
    };
    Narration::new(index, text).formula(budget)
}
