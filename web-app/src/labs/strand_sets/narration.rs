//! The sentence and the formula of each step.

use std::ops::Range;

use codes_core::Symbol;
use codes_core::sets::{Kind, Settings, Step, Walk};

use super::pool::{Fate, Pool};
use super::run::Run;
use super::{SetLab, ideas};
use crate::lab::prose::{agree, count, list, sentence};
use crate::lab::{Lab, Narration, Outcome};

pub fn of_decoder(lab: &SetLab, run: &Run, step: usize) -> Narration {
    let idea = ideas::of(lab.settings().kind);
    let narration = match run.until(step).last() {
        None => Narration::new(0, arrival(lab, &run.pool)),
        Some(step) => of_step(lab, run, step).source(idea.source),
    };
    match &run.answer {
        Err(error) if step > run.steps.len() => Narration::new(
            narration.stage,
            format!("**The decoder gives up.** {}", sentence(&error.to_string())),
        ),
        _ => narration,
    }
}

fn arrival(lab: &SetLab, pool: &Pool) -> String {
    let fates = || {
        pool.tiles
            .iter()
            .flat_map(|tile| &tile.bits)
            .map(|bit| bit.fate)
    };
    let done = [
        (
            "flipped",
            fates().filter(|&fate| fate == Fate::Flipped).count(),
            "bit",
        ),
        (
            "deleted",
            pool.tiles.iter().map(|tile| tile.deleted.len()).sum(),
            "bit",
        ),
        (
            "inserted",
            fates()
                .filter(|fate| matches!(fate, Fate::Inserted(_)))
                .count(),
            "bit",
        ),
        (
            "took away",
            pool.tiles.iter().filter(|tile| tile.is_taken).count(),
            "tile",
        ),
        ("added", pool.tiles.len() - lab.sent.len(), "stray tile"),
    ];
    let done = done.into_iter().filter(|&(_, number, _)| number > 0);
    let done: Vec<String> = done
        .map(|(verb, number, noun)| format!("{verb} {}", count(number, noun)))
        .collect();
    if done.is_empty() {
        return format!(
            "**The {} strings arrive in no order**, like strands of DNA from a tube. Click a bit to damage it, then step through the decoder.",
            lab.sent.len()
        );
    }
    let fused = pool
        .sources
        .iter()
        .find(|sources| sources.len() > 1)
        .map(|sources| {
            format!(
                " Strings {} are now equal, and a set holds each string once: they fuse.",
                list(sources)
            )
        });
    format!(
        "**You {}.**{} The decoder gets {}, and is told neither the order nor the damage.",
        list(&done),
        fused.unwrap_or_default(),
        count(pool.set.len(), "tile")
    )
}

fn of_step(lab: &SetLab, run: &Run, step: &Step) -> Narration {
    let settings = lab.settings();
    let stages = ideas::of(settings.kind).stages;
    let ordering = 1 + stages
        .iter()
        .position(|stage| stage.ends_with("in order"))
        .unwrap_or(0);
    match step {
        Step::Slots { claims } => of_slots(lab, run, claims),
        Step::Columns { bits, errors, .. } => of_columns(lab, run, bits, *errors),
        Step::Owner {
            number,
            among,
            ball,
        } => Narration::new(
            1,
            format!(
                "**The pool is one of the {} sets that codeword {number} can become.** None of the other {} can become any of them, so there is no doubt.",
                ball.len(),
                count(among - 1, "codeword")
            ),
        ),
        Step::Parity {
            copies,
            parity,
            trusted,
            ..
        } => of_parity(copies, *parity, *trusted),
        Step::View { part, order, keys } => of_view(lab, run, *part, order, keys.as_deref()),
        Step::Vote { ballots, winner } => of_vote(settings, ballots, *winner),
        Step::Anchor { distance, .. } => Narration::new(
            1,
            format!(
                "**One string starts with {} ones{}: the anchor.** No other index comes near that, and the anchor holds the sketch of them all.",
                settings.index_bits,
                match distance {
                    0 => String::new(),
                    _ => format!(
                        ", but for {}",
                        count(*distance, ideas::error_name(settings.kind))
                    ),
                }
            ),
        ),
        Step::Sketch { seen, indexes } => of_sketch(settings, seen, indexes),
        Step::Ordered { .. } if lab.code.layout().parts > 0 => Narration::new(
            ordering,
            "**The corrected keys put the tiles in order.** Now the check columns line up too, and the message bits in them can be corrected.",
        ),
        Step::Ordered { .. } => Narration::new(
            ordering,
            format!(
                "**The tiles snap into order.** Indexes are more than {} apart, so each tile is within {} of only one.",
                count(2 * settings.errors, ideas::error_name(settings.kind)),
                settings.errors
            ),
        ),
        Step::Mended { strings } => {
            let is_changed = |&row: &usize| {
                run.placed(row)
                    .is_some_and(|member| run.pool.set[member] != strings[row])
            };
            let changed = (0..strings.len()).filter(is_changed).count();
            let text = format!(
                "**In order, the strings are one ordinary word**, and a few check bits protect all of it. The decoder mends {}.",
                count(changed, "string")
            );
            Narration::new(ordering + 1, text)
        }
        Step::Walks { walks } => Narration::new(
            5,
            format!(
                "**The indexes are data too.** Walking down to an index and adding up the branches passed on the left gives its quota, here {}; the quotas spell the end of the message.",
                walks[walks.len() - 1].forks[0].quota
            ),
        ),
        Step::Refused { .. } => Narration::new(
            stages.len() + 1,
            "**The decoder reaches a codeword, but it is too far from the pool.** Past its budget it cannot tell a lucky repair from a wrong one.",
        ),
        Step::Accepted => Narration::new(
            stages.len() + 1,
            match lab.outcome(run) {
                Some(Outcome::Miscorrected) => {
                    "**The decoder reports success, with another message.** The damage made the pool look like a different codeword."
                }
                _ => {
                    "**The message is back.** Shake the pool and nothing changes: the decoder never uses the order in which the tiles lie."
                }
            },
        ),
    }
}

fn of_slots(lab: &SetLab, run: &Run, claims: &[Vec<usize>]) -> Narration {
    let clause = |is_it: fn(usize) -> bool, state: &str| {
        let slots: Vec<usize> = (0..claims.len())
            .filter(|&slot| is_it(claims[slot].len()))
            .collect();
        let (noun, verb) = (
            agree(slots.len(), "slot", "slots"),
            agree(slots.len(), "is", "are"),
        );
        (!slots.is_empty()).then(|| format!("{noun} {} {verb} {state}", list(&slots)))
    };
    let troubles = [
        clause(|claims| claims == 0, "empty"),
        clause(|claims| claims > 1, "contested"),
    ];
    let troubles: Vec<String> = troubles.into_iter().flatten().collect();
    let result = if troubles.is_empty() {
        "Every slot gets exactly one.".to_owned()
    } else {
        format!(
            "But {}. Such a slot counts as erased.",
            troubles.join(", and ")
        )
    };
    let bits = count(lab.code.layout().index_bits, "bit");
    let length = lab.settings().length;
    let which = if run.pool.set.iter().all(|string| string.len() == length) {
        ""
    } else {
        " of the right length"
    };
    Narration::new(
        1,
        format!("**Each tile{which} goes to the slot named by its first {bits}.** {result}"),
    )
}

fn of_columns(lab: &SetLab, run: &Run, bits: &Range<usize>, errors: usize) -> Narration {
    let erased = (0..lab.sent.len())
        .filter(|&row| run.placed(row).is_none())
        .count();
    let [filled, found] = [count(erased, "erased slot"), count(errors, "wrong symbol")];
    let result = match (erased, errors) {
        (0, 0) => "finds nothing wrong".to_owned(),
        (0, _) => format!("finds {found}"),
        (_, 0) => format!("fills in {filled}"),
        _ => format!("fills in {filled} and finds {found}"),
    };
    let text = format!(
        "**Bits {} to {} are decoded down the slots.** The parity {result}.",
        bits.start,
        bits.end - 1
    );
    let parity = lab.code.layout().parity_strings;
    Narration::new(2, text).formula(format!(
        "2·\\text{{wrong}}+\\text{{erased}}≤{parity}\\quad\\text{{in each column}}"
    ))
}

fn of_parity(copies: &[Symbol], parity: Symbol, trusted: usize) -> Narration {
    let verdict = [
        "**The right halves have changed, so the left ones are clean.**",
        "**The right halves have their stored parity, so they are clean.**",
    ][trusted];
    let text = format!(
        "{verdict} Their bits add up to {parity}, and the four stored copies say {}.",
        list(copies)
    );
    Narration::new(1, text)
}

fn of_view(
    lab: &SetLab,
    run: &Run,
    part: usize,
    order: &[usize],
    keys: Option<&[Vec<Symbol>]>,
) -> Narration {
    let (layout, number) = (lab.code.layout(), part + 1);
    let width = layout.key_bits + layout.check_columns;
    let changes = |(&member, keys): (&usize, &Vec<Symbol>)| {
        let read = run.pool.set[member]
            .chunks(width)
            .flat_map(|part| &part[..layout.key_bits]);
        read.zip(keys).filter(|(a, b)| a != b).count()
    };
    let result = match keys.map(|keys| order.iter().zip(keys).map(changes).sum()) {
        None => "Its checks fit no nearby keys, so it abstains.".to_owned(),
        Some(0) => "Its checks change no key.".to_owned(),
        Some(bits) => format!("Its checks change {} in the keys.", count(bits, "bit")),
    };
    let is_hit = run
        .pool
        .tiles
        .iter()
        .flat_map(super::pool::Tile::touched)
        .any(|col| lab.part_of(col) == part);
    let cause = if is_hit {
        "A flip in this very part can make a string jump, and scramble the checks."
    } else {
        "This part has no flip, so the strings stand as the encoder sorted them."
    };
    let stage = if lab.settings().kind == Kind::Halves {
        2
    } else {
        1
    };
    Narration::new(
        stage,
        format!("**View {number} sorts by key {number}.** {cause} {result}"),
    )
}

fn of_vote(settings: &Settings, ballots: &[Option<usize>], winner: Option<usize>) -> Narration {
    let (views, errors) = (ballots.len(), settings.errors);
    let votes = ballots.iter().filter(|&&ballot| ballot == winner).count();
    let text = match winner {
        Some(_) => format!(
            "**{votes} of {views} views find the same set of keys.** A flip can spoil only the view of its own part, so within the budget the clean ones are a majority."
        ),
        None => format!(
            "**No set of keys gets {} votes.** Too many views are spoilt.",
            errors + 1
        ),
    };
    Narration::new(2, text).formula(format!("\\text{{clean views}}≥(2K+1)−K={}", errors + 1))
}

fn of_sketch(settings: &Settings, seen: &[u64], indexes: &[u64]) -> Narration {
    let only_in = |own: &[u64], other: &[u64]| -> Vec<String> {
        let alone = own.iter().filter(|index| !other.contains(index));
        alone
            .map(|index| format!("{index:0width$b}", width = settings.index_bits))
            .collect()
    };
    let (impostors, vanished) = (only_in(seen, indexes), only_in(indexes, seen));
    let text = if vanished.is_empty() {
        "**The sketch finds every index present.** It checks which words are indexes, and that needs no order.".to_owned()
    } else {
        format!(
            "**The sketch names {} as vanished, and {} as {}.** It checks which words are indexes, and that needs no order.",
            list(&vanished),
            list(&impostors),
            agree(impostors.len(), "an impostor", "impostors")
        )
    };
    Narration::new(2, text).formula(format!(
        "∑_z c_z\\,z^j=0\\quad\\text{{for }}j=1,…,{}",
        4 * settings.errors
    ))
}

/// The encoder at the fork of this `depth` in the last of `walks`.
pub fn of_walk(walks: &[Walk], depth: usize) -> Narration {
    let (number, walk) = (walks.len() - 1, &walks[walks.len() - 1]);
    let fork = walk.forks[depth];
    let (quota, left) = (fork.quota, fork.weights[0]);
    let free = format!("{left} free {}", if left == 1 { "word" } else { "words" });
    let (choice, formula) = if fork.bit() {
        let rest = quota - left;
        (
            format!(
                "The quota {quota} exceeds the {free} below a 0, so the walk takes the 1 with {rest} left."
            ),
            format!("{quota}>{left}\\quad q←{rest}"),
        )
    } else {
        (
            format!("The quota {quota} fits within the {free} below a 0, so the walk takes the 0."),
            format!("{quota}≤{left}"),
        )
    };
    let (stage, text) = match depth {
        0 => (
            0,
            format!(
                "**The message gives index {number} the quota {quota}.** Words near an earlier index are not free. {choice}"
            ),
        ),
        _ if depth + 1 == walk.forks.len() => {
            let index = format!("{:0width$b}", walk.index, width = depth + 1);
            (
                2,
                format!("**Index {number} is {index}**, far from every earlier one. {choice}"),
            )
        }
        _ => (
            1,
            format!("**Bit {depth} is {}.** {choice}", u8::from(fork.bit())),
        ),
    };
    Narration::new(stage, text)
        .formula(formula)
        .source("Sima (2022), Section 6.4")
}
