//! What each of the decoders' steps means, with this run's numbers.

use std::ops::Range;

use codes_core::racetrack::{Fault, Hash, Joint, Kind, Racetrack, Step, Track, Window};

use super::{Run, THESIS};
use crate::lab::Narration;
use crate::lab::prose::{agree, count, count_or_none, grouped, list, sentence};

pub fn stages(code: Racetrack) -> &'static [&'static str] {
    match (code.kind(), code.blocks()) {
        (Kind::Compact, _) => &["Read the track", "Replay the clock", "Check"],
        (_, None) => &["Read the track", "Splice neighbours", "Check"],
        _ => &[
            "Read the track and its parities",
            "Mark sound columns",
            "Vote and splice",
            "Refill blocks",
            "Check",
        ],
    }
}

pub fn narrate(run: &Run, step: usize) -> Narration {
    let last = stages(run.code).len() - 1;
    let d = run.reads.len();
    let narration = match (run.step(step), &run.decoded) {
        (None, Err(error)) if step > 0 => {
            let hint = if run.faults.len() <= run.code.k() {
                " The faults are within the budget, but nothing was guaranteed."
            } else {
                ""
            };
            Narration::new(
                last,
                format!(
                    "**The decoder gives up.** {}{hint}",
                    sentence(&error.to_string())
                ),
            )
        }
        (None, _) => received(run),
        (Some(Step::Parities { values }), _) => parities(run.code, values),
        (Some(Step::Marked { unmarked }), _) => {
            let spans: Vec<_> = unmarked.iter().map(span).collect();
            Narration::new(
                1,
                format!(
                    "**Where the reads agree for long, no fault can lie**, since no long stretch is periodic. That leaves columns {} in doubt.",
                    list(&spans)
                ),
            )
        }
        (
            Some(Step::Vote {
                columns,
                windows,
                tally,
                lost,
            }),
            _,
        ) => vote(run, columns, windows, tally, *lost),
        (
            Some(Step::Splice {
                start,
                round,
                joints,
                rows,
                ..
            }),
            _,
        ) => {
            let is_refilling = run
                .taken(step)
                .iter()
                .any(|step| matches!(step, Step::Aligned { .. }));
            let stage = if is_refilling { 3 } else { last / 2 };
            splice(run.code, stage, *start, *round, joints, rows)
        }
        (Some(Step::Aligned { erased, .. }), _) if erased.is_empty() => Narration::new(
            3,
            "**Every stretch is back in its place.** No interval had too many faults to splice, so no block is erased.",
        ),
        (Some(Step::Aligned { erased, .. }), _) => Narration::new(
            3,
            format!(
                "**An interval with {d} faults or more is beyond {d} heads.** The rest goes back in its place, and {} {} erased.",
                agree(erased.len(), "block", "blocks").to_owned()
                    + " "
                    + &list(&erased.iter().map(|block| block + 1).collect::<Vec<_>>()),
                agree(erased.len(), "is", "are")
            ),
        ),
        (Some(Step::Refilled { block, hash, bits }), _) => {
            refilled(run.code, block + 1, *hash, bits.len())
        }
        (
            Some(Step::Replayed {
                faults,
                branches,
                survivors,
                tracks,
            }),
            _,
        ) => return replayed(*faults, *branches, *survivors, tracks),
        (Some(Step::Checked { faults, cuts }), _) => {
            let undone = match cuts {
                0 => "The limiter had cut nothing, so the message is its first part.".to_owned(),
                _ => format!(
                    "Putting back the limiter’s {} gives the message.",
                    count(*cuts, "cut")
                ),
            };
            Narration::new(
                last,
                format!(
                    "**The result is a codeword, and gives these very reads with {}.** {undone}",
                    count_or_none(*faults, "fault")
                ),
            )
        }
    };
    narration.source(THESIS)
}

fn span(columns: &Range<usize>) -> String {
    format!("{}–{}", grouped(columns.start + 1), grouped(columns.end))
}

fn received(run: &Run) -> Narration {
    let (d, t) = (run.reads.len(), run.code.heads().spacing());
    let places = |first: usize| list(&(0..d).map(|head| first + head * t).collect::<Vec<_>>());
    let what = match run.faults[..] {
        [] => {
            return Narration::new(
                0,
                format!(
                    "**{d} heads, {t} cells apart, each read the whole track** as it moves under them. Click a cell to make it slip there."
                ),
            );
        }
        [Fault::Slip(cell)] => format!(
            "**One slip leaves {d} scars:** the heads skip cells {}.",
            places(cell + 1)
        ),
        [Fault::Stick(cell, _)] => format!(
            "**One stick leaves {d} scars:** the heads gain a bit after cells {}.",
            places(cell)
        ),
        _ => format!(
            "**{} faults leave as many scars in each read**, {t} cells further on from head to head.",
            run.faults.len()
        ),
    };
    let sign = run.first_disagreement().map_or(
        "Yet all reads are the same: the damage hides, as it can in a periodic stretch.".to_owned(),
        |column| {
            format!(
                "The decoder sees no scar, only that the reads part at column {}.",
                grouped(column + 1)
            )
        },
    );
    Narration::new(0, format!("{what} {sign}")).formula(format!("p_w=p_1+(w-1)·{t}"))
}

fn parities(code: Racetrack, values: &[usize]) -> Narration {
    let how = if code.may_stick() {
        format!("a majority of its {} copies", code.copies() / 2)
    } else {
        format!("its {} copies, of which one must survive", code.copies())
    };
    let verb = if matches!(code.blocks(), Some((Hash::Vt, ..))) {
        "are"
    } else {
        "begin with"
    };
    Narration::new(
        0,
        format!(
            "**The parities {verb} {}.** Head 1 alone gives each of their bits, from {how}.",
            list(values)
        ),
    )
}

fn vote(
    run: &Run,
    columns: &Range<usize>,
    windows: &[Window],
    tally: &[(isize, usize)],
    lost: isize,
) -> Narration {
    let change = format!(
        "{} {}",
        if lost < 0 { "gained" } else { "lost" },
        count(lost.unsigned_abs(), "bit")
    );
    let Some((_, votes)) = tally.iter().find(|(sum, _)| *sum == lost) else {
        return Narration::new(
            2,
            format!(
                "**Columns {} have {change}.** The last interval needs no vote: it takes what the reads’ length leaves over.",
                span(columns)
            ),
        );
    };
    let lags: Vec<_> = windows
        .iter()
        .map(|window| format!("{}", window.lag.unwrap_or(0)))
        .collect();
    let text = format!(
        "**Columns {} have {change}**, say {votes} of {} votes. A lost bit makes read 2 lag for {} columns, so windows that far apart meet it once.",
        span(columns),
        tally.iter().map(|(_, votes)| votes).sum::<usize>(),
        run.code.heads().spacing()
    );
    let sum = if lags.len() > 12 {
        "\\text{sum of lags}".to_owned()
    } else {
        lags.join("+").replace("+-", "-")
    };
    Narration::new(2, text).formula(format!("{sum}={lost}"))
}

/// Whether the `spliced` row comes from two that were the same.
fn doubles_the_end(joint: Joint, spliced: &str) -> bool {
    matches!(
        spliced.get(joint.column.saturating_sub(1)..),
        Some("00" | "11")
    )
}

fn splice(
    code: Racetrack,
    stage: usize,
    start: usize,
    round: usize,
    joints: &[Joint],
    spliced: &[String],
) -> Narration {
    let columns = list(
        &joints
            .iter()
            .map(|joint| start + joint.column)
            .collect::<Vec<_>>(),
    );
    let (column, rows) = (
        agree(joints.len(), "column", "columns"),
        count(joints.len(), "row"),
    );
    if code.may_stick() {
        let lag = joints[0].lag;
        let gap = match lag.signum() {
            0 => "keeps pace".to_owned(),
            1 => format!("lags by {lag}"),
            _ => format!("leads by {}", -lag),
        };
        let text = format!(
            "**Round {round}: in a steady window, the lower row {gap}.** It is still sound there, so take it up to {column} {columns}, and the upper row after. That leaves {rows}."
        );
        return Narration::new(stage, text)
            .formula(format!("b_1…b_j\\,a_{{j+1-x}}…,\\quad x={lag}"));
    }
    if joints
        .iter()
        .zip(spliced)
        .all(|(joint, row)| doubles_the_end(*joint, row))
    {
        let text = format!(
            "**Round {round}: neighbours never differ.** The decoder can only suppose that the bit was lost in their last run, and doubles their last bit."
        );
        return Narration::new(stage, text);
    }
    let text = format!(
        "**Round {round}: neighbours first differ at {column} {columns}.** The lower one still has the bit that the upper lost. Take it up to there and the upper from there: {rows}, one bit longer."
    );
    Narration::new(stage, text).formula("b_1…b_j\\,a_j\\,a_{j+1}…")
}

fn refilled(code: Racetrack, block: usize, hash: usize, length: usize) -> Narration {
    match code.blocks() {
        Some((Hash::Vt, _, prime)) => Narration::new(3, format!(
            "**The parities say that block {block} has checksum {hash}.** Wherever the last slip fell, the spliced row gives all but one of its {} bits, and the checksum supplies that one.",
            grouped(length)
        ))
        .formula(format!("∑\\,i·a_i≡{hash}\\quad(\\mod {prime})")),
        _ => Narration::new(3, format!(
            "**The parities, less the sound blocks, are block {block} itself**: all its {} bits, as digits modulo 65,521.",
            grouped(length)
        )),
    }
}

fn replayed(faults: usize, branches: usize, survivors: usize, tracks: &[Track]) -> Narration {
    let verdict = match tracks.iter().filter(|track| track.codewords > 0).count() {
        0 => "None meets the parities.".to_owned(),
        fitting => format!(
            "The parities hold for the {} marked ✓.",
            if fitting == 1 {
                "one".to_owned()
            } else {
                fitting.to_string()
            }
        ),
    };
    let has_gap = tracks.iter().any(|track| track.cells.contains('?'));
    Narration::new(1, format!(
        "**Replay the clock with {}:** of {}, {} can be written without a contradiction. {verdict}{}",
        count_or_none(faults, "fault"),
        count(branches, "attempt"),
        count(survivors, "track"),
        if has_gap { " No head saw a cell marked ?, so both bits are tried." } else { "" }
    ))
    .source("Not in the thesis, and not proved")
}
