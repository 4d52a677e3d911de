//! The panels around the picture.

use codes_core::crisscross::deletion::{Construction, Explicit, MAX_N, ball};

use super::codec::{self, CODES};
use super::narration::STAGES;
use super::{Codec, DeletionLab, Run, TABS, Tab, damage};
use crate::lab::prose::{count, grouped, percent};
use crate::lab::{Choice, Control, Lab, Overview};

/// The decoder's panels. Another tab keeps the code's controls and facts, and brings the rest.
pub fn describe(lab: &DeletionLab, run: &Run) -> Overview {
    let tabs = TABS.map(|(_, id, label)| (id, label));
    let shared = Overview {
        tabs: Some(Choice::new(
            "view",
            "View",
            lab.parameters.get("view"),
            &tabs,
        )),
        message_bits: lab.message_bits.len(),
        controls: controls(lab),
        facts: facts(lab),
        ..Overview::default()
    };
    if lab.tab != Tab::Decoder {
        return shared;
    }
    Overview {
        title: "Lose a row and a column".to_owned(),
        subtitle: "No hole shows. Two strips find the places, and parities refill them.".to_owned(),
        tools: damage::tools(),
        has_channel: true,
        guarantee: Some(lab.guarantee(run)),
        outcome: lab.outcome(run),
        actor: "The decoder".to_owned(),
        stages: STAGES.map(str::to_owned).into(),
        steps: 1 + run.steps.len().max(1),
        ..shared
    }
}

/// Sets the title and the steps of a tab that explains rather than decodes.
pub fn introduce(overview: &mut Overview, [title, subtitle, actor]: [&str; 3], stages: &[&str]) {
    title.clone_into(&mut overview.title);
    subtitle.clone_into(&mut overview.subtitle);
    actor.clone_into(&mut overview.actor);
    overview.stages = stages.iter().map(|&stage| stage.to_owned()).collect();
    overview.steps = stages.len();
}

fn controls(lab: &DeletionLab) -> Vec<Control> {
    let sizes = match lab.codec {
        Codec::Explicit(_) => Explicit::SIZES,
        Codec::Construction(_) => Construction::SIZES,
    };
    let stops = (*sizes.start()..=32).chain([48, 64, 96, 128, 256, 512, MAX_N]);
    let mut controls = vec![
        Control::among("n", "Side $n$", lab.n(), stops),
        Control::Choice(Choice::new(
            "code",
            "Code",
            lab.parameters.get("code"),
            &CODES,
        )),
    ];
    if let (Codec::Construction(_), Ok(draw)) = (lab.codec, codec::draw_number(&lab.parameters)) {
        controls.push(Control::number("draw", "Draw of the strips", draw, 0..=20));
    }
    controls
}

fn facts(lab: &DeletionLab) -> Vec<(String, String)> {
    let n = lab.n();
    let mut facts = vec![("Strips", format!("{} wide", count(lab.ell(), "bit")))];
    facts.extend(match lab.codec {
        Codec::Explicit(code) => [
            ("Redundancy", count(code.redundancy(), "bit")),
            ("Rate", percent(lab.message_bits.len(), n * n)),
            ("Repairs", "R1 and R3: see Flaw".to_owned()),
        ],
        Codec::Construction(code) => [
            (
                "Told to the decoder",
                format!(
                    "$(a,b,c,d)=({})$",
                    code.checks().map(|check| check.to_string()).join(",")
                ),
            ),
            (
                "Best redundancy",
                format!(
                    "at most {} bits",
                    grouped(ball::construction_redundancy(n).ceil() as usize)
                ),
            ),
            ("Repairs", "R1 and R2: see Flaw".to_owned()),
        ],
    });
    let scope = if n < ball::BOUND_PROVED_FROM {
        ", proved only from $n=41$"
    } else {
        ""
    };
    facts.push((
        "Lower bound",
        format!(
            "{} bits{scope}",
            grouped(ball::least_redundancy(n).ceil() as usize)
        ),
    ));
    facts
        .into_iter()
        .map(|(label, value)| (label.to_owned(), value))
        .collect()
}
