//! A sentence for every step, with this run's numbers.

use std::cmp::Ordering;

use codes_core::deletion::{Kind, Step, Visit};

use super::moment::Moment;
use super::{SequenceLab, ideas};
use crate::lab::Narration;
use crate::lab::prose::{self, agree, count, grouped, list};

/// A sentence and its formula.
type Words = (String, String);

fn plain(sentence: String) -> Words {
    (sentence, String::new())
}

pub fn of_decoder(moment: Moment) -> Narration {
    let (sentence, formula) = match (moment.taken.last(), &moment.run.answer) {
        (_, Err(error)) if moment.is_last => plain(format!(
            "**The decoder gives up.** {}",
            prose::sentence(&error.to_string())
        )),
        (None, _) => plain(received(moment)),
        (Some(step), _) => frame(moment, step)
            .or_else(|| one_edit(moment, step))
            .or_else(|| two_edits(moment, step))
            .or_else(|| hashes(step))
            .or_else(|| alphabets(moment, step))
            .unwrap_or_default(),
    };
    Narration::new(moment.stage(), sentence)
        .formula(formula)
        .source(ideas::of(moment.lab.settings().kind).source)
}

pub fn of_encoder(lab: &SequenceLab, step: usize) -> Narration {
    let Step::Modulus {
        modulus,
        own,
        tested,
        clash,
        ..
    } = &lab.tries[step]
    else {
        return Narration::default();
    };
    let residue = own.residue;
    let narration = match clash {
        Some(_) => Narration::new(
            0,
            format!(
                "**Modulus {modulus} fails.** Rival number {} leaves the word’s own residue, {residue}, so after damage the decoder could not tell the two apart.",
                grouped(*tested)
            ),
        ),
        None => Narration::new(
            1,
            format!(
                "**Modulus {modulus} holds** through {} with rivals: none leaves {residue}. These two numbers are sent instead of the label.",
                count(*tested, "comparison")
            ),
        ),
    };
    let relation = if clash.is_some() { '≡' } else { '≢' };
    narration
        .formula(format!(
            "f{{(c′)}}{relation}f{{(c)}}≡{residue}\\quad{{(\\mod\\,{modulus})}}"
        ))
        .source(ideas::of(lab.settings().kind).source)
}

fn received(moment: Moment) -> String {
    let Moment { lab, run, .. } = moment;
    let (unit, deleted, insertions) = (
        lab.unit(),
        run.alignment.deleted(),
        run.alignment.insertions(),
    );
    let done = [
        (!deleted.is_empty()).then(|| {
            format!(
                "deleted {unit}{} {}",
                agree(deleted.len(), "", "s"),
                list(&deleted)
            )
        }),
        (insertions > 0).then(|| format!("inserted {}", count(insertions, unit))),
    ];
    let done: Vec<_> = done.into_iter().flatten().collect();
    if done.is_empty() {
        return format!(
            "**{} arrive as they were sent.** Click one to delete it: all that follow will slide left.",
            count(lab.sent.len(), unit)
        );
    }
    format!(
        "**You have {}.** The decoder sees only {} in a row, with nothing to show where.",
        done.join(", and "),
        count(run.received.len(), unit)
    )
}

/// The steps that most codes share.
fn frame(moment: Moment, step: &Step) -> Option<Words> {
    let (lab, name) = (moment.lab, moment.part_name());
    let unit = lab.unit();
    Some(plain(match step {
        Step::Window { part, window } => {
            let length = lab.parts[*part].range.len();
            let fit = match window.len().cmp(&length) {
                Ordering::Equal => "It has the right length.".to_owned(),
                Ordering::Less => format!(
                    "It is {} short, as its end slides with the damage.",
                    length - window.len()
                ),
                Ordering::Greater => format!(
                    "It is {} too long, as its end slides with the damage.",
                    window.len() - length
                ),
            };
            format!(
                "**A window of {} opens on the {name}**, from position {}. {fit}",
                count(window.len(), unit),
                window.start + 1
            )
        }
        Step::Votes { pieces, .. } => {
            let usual = lab.settings().budget().most() + 1;
            let odd = pieces.iter().filter(|&&length| length != usual).count();
            format!(
                "**Each {unit} here was sent as {usual} copies.** The cheapest cut gives {}, {} of another length, and each group votes.",
                count(pieces.len(), "group"),
                if odd == 0 {
                    "none".to_owned()
                } else {
                    odd.to_string()
                }
            )
        }
        Step::Plane { plane } => format!(
            "**The {} bits form a binary word of their own.** A, C, G and T are 00, 01, 10 and 11, so an edit of a letter is an edit of each plane.",
            ["high", "low"][*plane]
        ),
        Step::Restored { part, symbols } if symbols != moment.sent_part(*part) => format!(
            "**The decoder takes this for the {name}**, but it is not what was sent: the damage is more than it allows for."
        ),
        Step::Restored { part: 0, symbols } => format!(
            "**All {} of the {name} are known.**",
            count(symbols.len(), unit)
        ),
        Step::Restored { part, .. } => format!(
            "**The {name} is known.** It now serves to repair the {}.",
            lab.parts[part - 1].name
        ),
        Step::Separator {
            position,
            deletions,
        } => separator(moment, *position, *deletions),
        Step::Unmasked { seed } => {
            format!("**Seed {seed} gives the mask**, and adding it once more takes it off.")
        }
        Step::Accepted { edits: 0 } => {
            "**The word is a codeword as it stands**, and the message is read from it.".to_owned()
        }
        Step::Accepted { edits } if moment.answer()?.data == lab.data => format!(
            "**The message is back.** Its codeword is {} from what arrived.",
            count(*edits, "edit")
        ),
        Step::Accepted { edits } => format!(
            "**Another message comes out.** Its codeword is only {} from what arrived, nearer than yours.",
            count(*edits, "edit")
        ),
        _ => return None,
    }))
}

fn separator(moment: Moment, position: usize, deletions: usize) -> String {
    let position = position + 1;
    match (moment.lab.settings().kind, deletions) {
        (Kind::MaskedDel, 0) => format!(
            "**The separator’s first 1 stands at {position}, where it was sent**, so no deletion came before it."
        ),
        (Kind::MaskedDel, _) => format!(
            "**The separator’s first 1 stands at {position}, not {}**, so {} came before it.",
            position + deletions,
            count(deletions, "deletion")
        ),
        (_, 0) => format!(
            "**Bit {position} is the separator’s 1**, so no burst came before it, and the data is taken to be whole."
        ),
        _ => format!(
            "**Bit {position} should be 1, but a 0 has slid there.** The burst of {deletions} came before it, so all that follows the separator is taken to be whole."
        ),
    }
}

fn one_edit(moment: Moment, step: &Step) -> Option<Words> {
    let (settings, arrived) = (moment.lab.settings(), moment.run.received.len());
    Some(match *step {
        Step::Checksum {
            checksum,
            weight,
            discrepancy,
        } => {
            let ones = count(weight, "one");
            let sentence = match arrived.cmp(&settings.n) {
                Ordering::Equal if discrepancy == 0 => {
                    "**The positions of the ones add up as agreed**, and the length is right."
                        .to_owned()
                }
                Ordering::Equal => format!(
                    "**The length is right, but the checksum is off by {discrepancy}.** No single edit does that."
                ),
                Ordering::Less if discrepancy <= weight => format!(
                    "**The checksum falls short by {discrepancy}.** The word has {ones}, enough to explain that: a 0 was lost, and {discrepancy} of them slid left."
                ),
                Ordering::Less => format!(
                    "**The checksum falls short by {discrepancy}**, more than its {ones} explain: a 1 was lost, with ${discrepancy}-{weight}-1={}$ zeros to its left.",
                    discrepancy - weight - 1
                ),
                Ordering::Greater => format!(
                    "**The checksum is {discrepancy} too high**, in a word with {ones}. An extra 0 adds the ones to its right; an extra 1 adds all ones, and the zeros to its left."
                ),
            };
            (
                sentence,
                format!(
                    "∑i\\,y_i≡{checksum}\\quad a={}\\quad{{(\\mod\\,{})}}",
                    settings.a,
                    settings.n + 1
                ),
            )
        }
        Step::Count {
            bit,
            counted,
            wanted,
            position,
        } => {
            let (what, side) = if bit == 1 {
                ("ones", "right")
            } else {
                ("zeros", "left")
            };
            plain(format!(
                "**Counting {what} from the {side}: {counted} of {wanted}**, at position {}.",
                position + 1
            ))
        }
        Step::Mended { bit, ref run } => {
            let verb = if arrived < settings.n {
                "goes back in"
            } else {
                "comes out"
            };
            let freedom = if run.len() > 1 {
                format!(
                    " Any of the {} places in its run gives the same word.",
                    run.len()
                )
            } else {
                String::new()
            };
            plain(format!(
                "**A {bit} {verb} at position {}.**{freedom}",
                run.start + 1
            ))
        }
        Step::Strands { ref strands } => {
            let shortfalls: Vec<_> = strands.iter().map(|strand| strand.shortfall).collect();
            plain(format!(
                "**Dealt into {}, a burst is one deletion in each.** Their VT checksums fall short by {}, which says what to put into each.",
                count(strands.len(), "strand"),
                list(&shortfalls)
            ))
        }
        _ => return None,
    })
}

fn two_edits(moment: Moment, step: &Step) -> Option<Words> {
    let triple = |[a, b, c]: [u64; 3]| format!("{{({a},{b},{c})}}");
    Some(match step {
        Step::Guessed { tried, .. } => plain(format!("**Something may have been inserted, so the decoder guesses what.** Guess number {} leaves a word that deletions alone explain.", grouped(*tried))),
        Step::Indicator { targets, .. } => (
            "**A second row marks where 10 starts.** It is two bits short. Each entry of the matrix is one way to put two back, with what that adds to the first checksum.".to_owned(),
            format!("\\text{{lacking }}{}", triple(*targets)),
        ),
        Step::Stairs { visits, path, is_found } => {
            let Visit { row, column, sums } = *path.last()?;
            let targets = moment.past().find_map(|step| match step {
                Step::Indicator { targets, .. } => Some(*targets),
                _ => None,
            })?;
            let verdict = match sums[0].cmp(&targets[0]) {
                _ if *is_found => format!("matches all three checksums.** The staircase took {}.", count(*visits, "look")),
                Ordering::Greater => "adds too much.** So does all below it: step left.".to_owned(),
                Ordering::Less => "adds too little.** So does all to its left: step down.".to_owned(),
                Ordering::Equal => "matches the first checksum but is not the answer.** Step down.".to_owned(),
            };
            (format!("**Entry ({row}, {column}) {verdict}"), format!("{}\\quad\\text{{wanted }}{}", triple(sums), triple(targets)))
        }
        Step::Survivors { words, wanted: [rises, sum], .. } => (
            format!("**{} the repaired row of 10s** and {} what arrived. The checksums of where 01 stands pick the one that was sent.", count(words.len(), "word") + agree(words.len(), " has", " have"), agree(words.len(), "contains", "contain")),
            format!("h={{({rises},{sum})}}"),
        ),
        _ => return None,
    })
}

fn hashes(step: &Step) -> Option<Words> {
    Some(plain(match step {
        Step::Candidates { count: total, .. } => format!(
            "**{} could have become this window.** If the damage is within the budget, all lie in the sent word’s ball, and the modulus was chosen against just those.",
            count(*total, "word")
        ),
        Step::Sieved {
            modulus,
            residue,
            matches,
            ..
        } => {
            let verdict = match matches {
                0 => format!(
                    "**No candidate leaves {residue}.** The damage has carried the word out of its ball."
                ),
                1 => format!(
                    "**Only one candidate leaves {residue}** when its label is divided by {modulus}."
                ),
                _ => format!(
                    "**{matches} candidates leave {residue}**, which damage within the budget never allows. The first is taken."
                ),
            };
            return Some((
                verdict,
                format!("f{{(c)}}≡{residue}\\quad{{(\\mod\\,{modulus})}}"),
            ));
        }
        Step::Chunks { width, colours, .. } => format!(
            "**Each of {} of {width} bits is known by its colour.** No two chunks that damage could confuse share one.",
            count(colours.len(), "chunk")
        ),
        Step::Markers { seen, sent, .. } if seen.is_empty() && sent.is_empty() => {
            "**The window shows no marker**, and the stored residue says that the word had none."
                .to_owned()
        }
        Step::Markers { seen, sent, .. } => {
            let at = |markers: &[usize]| {
                if markers.is_empty() {
                    "nowhere".to_owned()
                } else {
                    format!("at {}", list(markers))
                }
            };
            format!(
                "**Markers show {}.** The stored residue says that they stood {}.",
                at(seen),
                at(sent)
            )
        }
        Step::Blocks { found } => format!(
            "**Blocks found: {} of {}.** A block is copied if the markers at its ends reappear as far apart as they were.",
            found.iter().flatten().count(),
            found.len()
        ),
        Step::Hashes { wrong } if wrong.is_empty() => {
            "**The blocks’ hashes meet their Reed–Solomon checks** as they are.".to_owned()
        }
        Step::Hashes { wrong } => format!(
            "**Reed–Solomon checks mend the hash of {}.** With its hash, a block is repaired from its window.",
            count(wrong.len(), "block")
        ),
        _ => return None,
    }))
}

fn alphabets(moment: Moment, step: &Step) -> Option<Words> {
    Some(plain(match step {
        Step::TopPlane { doubtful, .. } if doubtful.is_empty() => {
            "**The top bits are whole**, so every block can be read as it is.".to_owned()
        }
        Step::TopPlane {
            doubtful, erased, ..
        } => format!(
            "**The top bits are repaired first, and show where the damage is.** They leave {} in doubt, which erases {}.",
            count(doubtful.len(), "position"),
            count(erased.len(), "block")
        ),
        Step::Dealt {
            block,
            seen,
            counts,
            ..
        } => {
            let lacking: usize = counts
                .iter()
                .zip(seen)
                .map(|(all, seen)| usize::from(all.saturating_sub(*seen)))
                .sum();
            format!(
                "**Block {} is dealt out again.** Its record, restored from the other blocks, finds {} missing from the counts, and says in which order they all stand.",
                block + 1,
                count(lacking, "symbol")
            )
        }
        Step::Tail { missing } if missing.is_empty() => {
            "**Each symbol of the tail names its own place**, and all are there.".to_owned()
        }
        Step::Tail { missing } => format!(
            "**Each symbol of the tail names its own place.** The window lacks {}, which Reed–Solomon checks fill.",
            count(missing.len(), "place")
        ),
        Step::Grams {
            spurious, missing, ..
        } => format!(
            "**The window falls into overlapping 4-grams.** Their syndrome exposes {} that {} never sent, and names {} that {} lost.",
            spurious.len(),
            agree(spurious.len(), "was", "were"),
            missing.len(),
            agree(missing.len(), "was", "were")
        ),
        Step::Chain { chained: 1, .. } => {
            "**One domino starts the chain:** no other ends in its first three symbols.".to_owned()
        }
        Step::Chain { chained, .. } => format!(
            "**Domino {chained} of {} is the only one that fits**, since no three symbols in a row recur.",
            moment.lab.settings().n - 2
        ),
        _ => return None,
    }))
}
