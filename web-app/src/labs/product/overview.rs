//! The panels around the array.

use codes_core::product::{Construction, Profile};

use super::narration::STAGES;
use super::{ProductLab, Run, tools};
use crate::lab::prose::{count, decimal, grouped, percent};
use crate::lab::{Choice, Control, Guarantee, Lab, Meter, Overview, Standing, Table};

pub const CONSTRUCTIONS: [&str; 4] = [
    "0: conventional",
    "1: syndrome array",
    "2: staircase",
    "3: bursts and specks",
];

pub fn describe(lab: &ProductLab, run: &Run) -> Overview {
    let profile = lab.profile();
    let views = [("decoder", "Decoder"), ("designer", "Designer")];
    let tabs = Some(Choice::new(
        "view",
        "View",
        lab.parameters.get("view"),
        &views,
    ));
    if let Some(designer) = &lab.designer {
        return Overview {
            title: "How little redundancy will do?".to_owned(),
            subtitle: "Choose an array, a channel and how rarely the code may fail.".to_owned(),
            tabs,
            actor: "The constructions".to_owned(),
            stages: CONSTRUCTIONS.map(str::to_owned).into(),
            steps: CONSTRUCTIONS.len(),
            controls: [designer.controls(&lab.parameters), size_controls(profile)].concat(),
            tables: vec![designer.table()],
            ..Overview::default()
        };
    }
    Overview {
        title: format!(
            "Rebuild {} with {} checks",
            count(profile.r_v, "ruined row"),
            grouped(profile.redundancy())
        ),
        subtitle:
            "Syndromes that are never stored find the damaged rows; the columns then rebuild them."
                .to_owned(),
        tabs,
        tools: tools::all(),
        has_channel: true,
        guarantee: Some(guarantee(lab, run)),
        outcome: lab.outcome(run),
        actor: "The decoder".to_owned(),
        stages: STAGES.map(str::to_owned).into(),
        steps: run.steps.len() + 1,
        message_bits: profile.message_symbols() * profile.m,
        controls: controls(profile),
        facts: facts(profile),
        tables: vec![comparison(profile)],
    }
}

fn guarantee(lab: &ProductLab, run: &Run) -> Guarantee {
    let (profile, rows) = (lab.profile(), run.damaged_rows());
    let bursts = run
        .wrong_cells
        .iter()
        .filter(|&&wrong| wrong > profile.lambda())
        .count();
    let (standing, detail) = if profile.is_certain(&run.wrong_cells) {
        (
            Standing::Within,
            "Certain, whatever the wrong values are.".to_owned(),
        )
    } else if rows <= profile.findable_rows() && bursts <= profile.r_v {
        let odds = match profile.construction {
            Construction::Mixed { .. } => "rarely fail".to_owned(),
            _ => format!(
                "fail with probability at most {}",
                decimal(profile.failure_bound(lab.noise("rows", rows as f64)))
            ),
        };
        (
            Standing::Unpromised,
            format!("Only probable: random values {odds}, but values can be chosen to hide."),
        )
    } else {
        (
            Standing::Beyond,
            "There are more damaged rows than the code deals with.".to_owned(),
        )
    };
    let mut meters = vec![Meter::new("Rows", rows, profile.findable_rows())];
    if let Construction::Mixed { .. } = profile.construction {
        meters.push(Meter::new("Above $λ$", bursts, profile.r_v));
    }
    Guarantee {
        standing,
        meters,
        detail,
    }
}

fn size_controls(profile: &Profile) -> Vec<Control> {
    let longest = (1 << profile.m) - 1;
    vec![
        Control::among("m", "Symbol bits $m$", profile.m, [4, 8]),
        Control::number("n_v", "Rows $n_v$", profile.n_v, 2..=longest),
        Control::number("n_h", "Columns $n_h$", profile.n_h, 2..=longest),
    ]
}

fn controls(profile: &Profile) -> Vec<Control> {
    let options: Vec<_> = ["0", "1", "2", "3"]
        .into_iter()
        .zip(CONSTRUCTIONS)
        .collect();
    let chosen = options[profile.construction.number()].0;
    let mut controls = vec![Control::Choice(Choice::new(
        "construction",
        "Construction",
        Some(chosen),
        &options,
    ))];
    controls.extend(size_controls(profile));
    controls.extend([
        Control::number("r_v", "Checks $r_v$", profile.r_v, 1..=profile.n_v / 2),
        Control::number(
            "r_h",
            "Syndromes $r_h$",
            profile.r_h,
            1..=(profile.n_h - 1).min(24),
        ),
    ]);
    if let Construction::Mixed {
        lambda,
        r_v_prime,
        r_h_prime,
    } = profile.construction
    {
        controls.extend([
            Control::number("lambda", "Specks $λ$", lambda, 0..=profile.r_h / 2),
            Control::number(
                "r_v_prime",
                "Findable $r_v^′$",
                r_v_prime,
                profile.r_v..=profile.n_v / 2,
            ),
            Control::number("r_h_prime", "Stairs $r_h^′$", r_h_prime, 1..=profile.r_h),
        ]);
    }
    controls
}

fn facts(profile: &Profile) -> Vec<(String, String)> {
    let facts = [
        ("Redundancy", count(profile.redundancy(), "symbol")),
        (
            "Rate",
            percent(profile.message_symbols(), profile.n_v * profile.n_h),
        ),
        (
            "Bound",
            format!(
                "{}, if the rows were known",
                grouped(profile.r_v * profile.n_h)
            ),
        ),
    ];
    facts.map(|(label, value)| (label.to_owned(), value)).into()
}

fn comparison(profile: &Profile) -> Table {
    let own = Some(profile.construction).filter(|construction| construction.number() == 3);
    let constructions = [
        Construction::Conventional,
        Construction::Uniform,
        Construction::Staircase,
    ]
    .into_iter()
    .chain(own);
    let row = |construction: Construction| {
        let rival = Profile {
            construction,
            ..*profile
        };
        let checks: Vec<String> = (0..rival.r_h.min(12))
            .map(|col| rival.checks_in(col).to_string())
            .collect();
        let more = if rival.r_h > checks.len() { " …" } else { "" };
        let redundancy = rival.check().map_or_else(
            |_| "does not fit".to_owned(),
            |()| grouped(rival.redundancy()),
        );
        vec![
            CONSTRUCTIONS[construction.number()].to_owned(),
            format!("{}{more}", checks.join(", ")),
            redundancy,
        ]
    };
    Table {
        current: Some(profile.construction.number()),
        note: format!(
            "Every other column has {}.",
            count(profile.r_v, "check symbol")
        ),
        ..Table::new(
            "The constructions at this size",
            &["Construction", "Checks in columns 0, 1, …", "Redundancy"],
            constructions.map(row).collect(),
        )
    }
}
