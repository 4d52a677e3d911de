//! The panels around the pipeline.

use codes_core::pipeline::{MAX_BYTES, Noise, strand};

use super::moment::Stage;
use super::run::Run;
use super::{PipelineLab, damage};
use crate::lab::prose::{count, decimal, grouped};
use crate::lab::{Control, Guarantee, Lab, Meter, Overview, Standing, Table, set_by_trial};
use crate::scenario::Message;

pub fn describe(lab: &PipelineLab, run: &Run) -> Overview {
    let is_random = matches!(lab.message, Message::Random(_));
    let subtitle = if run.is_simulated() {
        "Type, or drop in a file of your own. All noise here is simulated."
    } else {
        "These reads are your own: nothing is simulated. Reset brings the simulation back."
    };
    Overview {
        title: format!(
            "{} in {} of DNA",
            count(lab.file.len(), "byte"),
            count(lab.slots(), "strand")
        ),
        subtitle: subtitle.to_owned(),
        tools: damage::tools(),
        has_channel: true,
        guarantee: run.is_finished().then(|| guarantee(lab, run)),
        outcome: lab.outcome(run),
        actor: "The pipeline".to_owned(),
        stages: Stage::NAMES.map(str::to_owned).into(),
        steps: Stage::ALL.len(),
        message_bits: 8 * if is_random { lab.file.len() } else { MAX_BYTES },
        controls: controls(lab, is_random),
        facts: facts(lab),
        tables: (run.is_finished() && run.is_simulated())
            .then(|| losses(lab, run))
            .into_iter()
            .collect(),
        ..Overview::default()
    }
}

fn guarantee(lab: &PipelineLab, run: &Run) -> Guarantee {
    // The user's own reads may be of a file of another size.
    let slots = run.decoder.slots();
    let (erased, parities) = match slots.count {
        0 => (lab.slots(), lab.parities()),
        data => (slots.erased().count(), slots.payloads.len() - data),
    };
    let (standing, detail) = match (erased <= parities, &run.restored) {
        (true, Some(_)) => (
            Standing::Within,
            "Each parity strand can stand in for any one other strand.",
        ),
        (true, None) => (Standing::Beyond, "The strands are not all of one file."),
        (false, _) => (
            Standing::Beyond,
            "More strands are missing or unreadable than there are parities.",
        ),
    };
    let origin = set_by_trial(*run.noise() != lab.settings.noise, "the noise");
    Guarantee {
        standing,
        meters: vec![Meter::new("Erased slots", erased, parities)],
        detail: format!("{detail}{origin}"),
    }
}

fn controls(lab: &PipelineLab, is_random: bool) -> Vec<Control> {
    let noise = lab.settings.noise;
    let slider = |name, label, value, last: u8, per: f64| {
        Control::fraction(
            name,
            label,
            value,
            (0..=last).map(|stop| f64::from(stop) / per),
        )
    };
    let mut controls = vec![
        slider("read_error", "Read errors", noise.read_error, 16, 200.0),
        Control::number(
            "coverage",
            "Coverage",
            noise.coverage,
            1..=Noise::MAX_COVERAGE / 2,
        ),
        slider("loss", "Strands lost", noise.loss, 50, 100.0),
        Control::fraction(
            "synthesis_error",
            "Write errors",
            noise.synthesis_error,
            [0.0, 0.0001, 0.0003, 0.001, 0.002, 0.003, 0.005, 0.01],
        ),
        slider("skew", "Copy skew", noise.skew, 10, 10.0),
        Control::fraction(
            "unknown",
            "Read as N",
            noise.unknown,
            [0.0, 0.001, 0.003, 0.01, 0.03, 0.1],
        ),
        slider("reversed", "Reads reversed", noise.reversed, 10, 10.0),
        Control::number(
            "follow",
            "Follow strand",
            lab.followed(),
            0..=lab.slots() - 1,
        ),
    ];
    if is_random {
        controls.insert(
            0,
            Control::among(
                "bytes",
                "Bytes",
                lab.file.len(),
                [16, 100, 256, 1024, 5120, 10_240, 20_480],
            ),
        );
    }
    controls
}

fn facts(lab: &PipelineLab) -> Vec<(String, String)> {
    let density = 8.0 * lab.file.len() as f64 / (lab.slots() * strand::LENGTH) as f64;
    let facts = [
        (
            "Strands",
            format!(
                "{} of data, {} of parity",
                grouped(lab.data_slots()),
                grouped(lab.parities())
            ),
        ),
        (
            "Density",
            format!("{} bits a base, of at most 2", decimal(density)),
        ),
        (
            "Error rates",
            "Per base, for each of substitution, deletion and insertion.".to_owned(),
        ),
        (
            "Substitute",
            "Strands carry a plain counter, since the thesis’s set codes cannot lose one."
                .to_owned(),
        ),
    ];
    facts.map(|(label, value)| (label.to_owned(), value)).into()
}

/// Why a slot ends up erased, or that it does not.
pub fn destiny(lab: &PipelineLab, run: &Run, slot: usize) -> &'static str {
    let fate = run.pool.fates.get(slot);
    match (run.received(lab, slot), fate) {
        (Some(_), _) => DESTINIES[0],
        _ if run.meddling.destroyed.contains(&slot) => DESTINIES[1],
        (_, Some(fate)) if fate.is_lost => DESTINIES[2],
        (_, Some(_)) if run.reads_of[slot].is_empty() => DESTINIES[3],
        (_, Some(fate)) if fate.slips.len() > 1 => DESTINIES[4],
        _ => DESTINIES[5],
    }
}

const DESTINIES: [&str; 6] = [
    "Came through",
    "Destroyed by hand",
    "Lost in storage",
    "Never read",
    "Wrong in every copy",
    "No vote passed the checksum",
];

fn losses(lab: &PipelineLab, run: &Run) -> Table {
    let destinies: Vec<&str> = (0..lab.slots())
        .map(|slot| destiny(lab, run, slot))
        .collect();
    let row = |name: &str| {
        let strands = destinies.iter().filter(|&&destiny| destiny == name).count();
        vec![name.to_owned(), grouped(strands)]
    };
    Table {
        note: "The simulation knows the causes. To the decoder, all but the first row are alike: erased slots.".to_owned(),
        ..Table::new("What became of the strands", &["Fate", "Strands"], DESTINIES.map(row).into())
    }
}
