//! What a run comes to: the guarantee and outcome, the stages, and tables.

use yew::prelude::*;

use super::text::prose;
use crate::lab::prose::grouped;
use crate::lab::{Guarantee, Meter, Outcome, Overview, Standing, Table};

/// A meter for more than this is one bar rather than a row of pips.
const MOST_PIPS: usize = 24;

/// A brief one leaves out the reasons.
pub fn verdict(overview: &Overview, is_brief: bool) -> Option<Html> {
    let standing = overview
        .guarantee
        .as_ref()
        .map(|guarantee| guarantee.standing);
    let tone = match (overview.outcome, standing) {
        (None, None) => return None,
        (Some(Outcome::GaveUp | Outcome::Miscorrected), _)
        | (_, Some(Standing::Beyond | Standing::GoalMissed)) => "bad",
        (_, Some(Standing::Unpromised | Standing::Improvable)) => "caution",
        _ => "fine",
    };
    let explain = |outcome: Outcome| {
        let text = outcome.explanation();
        prose(
            text.split_inclusive(".**")
                .next()
                .filter(|_| is_brief)
                .unwrap_or(text),
        )
    };
    Some(html! {
        <section class={classes!("card", "verdict", tone)} aria-label="Guarantee and outcome">
            { overview.guarantee.as_ref().map(|it| guarantee(it, is_brief)) }
            <p class="outcome" aria-live="polite">{ overview.outcome.map(explain) }</p>
        </section>
    })
}

fn guarantee(guarantee: &Guarantee, is_brief: bool) -> Html {
    let headline = match guarantee.standing {
        Standing::Within => "✓ Within the guarantee",
        Standing::Unpromised => "△ Not guaranteed",
        Standing::Beyond => "✕ Beyond the guarantee",
        Standing::GoalMet => "✓ Goal met",
        Standing::Improvable => "△ Room to improve",
        Standing::GoalMissed => "✕ Goal missed",
    };
    html! {
        <>
            <h2>{ headline }</h2>
            <div class="meters">{ for guarantee.meters.iter().map(meter) }</div>
            if !is_brief { <p>{ prose(&guarantee.detail) }</p> }
        </>
    }
}

fn meter(meter: &Meter) -> Html {
    let span = meter.used.max(meter.allowed);
    let pip = |index| {
        let class = classes!(
            (index < meter.used).then_some("used"),
            (index >= meter.allowed).then_some("over")
        );
        html!(<i {class} />)
    };
    let gauge = if span <= MOST_PIPS {
        html!(<span class="pips" aria-hidden="true">{ for (0..span).map(pip) }</span>)
    } else {
        html!(<progress aria-hidden="true" max={meter.allowed.to_string()} value={meter.used.to_string()} />)
    };
    html! {
        <>
            <span>{ prose(&meter.label) }</span>
            { gauge }
            <b>{ format!("{} of {}", grouped(meter.used), grouped(meter.allowed)) }</b>
        </>
    }
}

pub fn stages(overview: &Overview, present: usize) -> Option<Html> {
    (!overview.stages.is_empty()).then(|| html! {
        <section class="card">
            <h2>{ &overview.actor }</h2>
            <ol class="stages">
                for (index, stage) in overview.stages.iter().enumerate() {
                    <li aria-current={(index == present).then_some("step")}>{ prose(stage) }</li>
                }
            </ol>
        </section>
    })
}

pub fn table(table: &Table) -> Html {
    let row = |(index, cells): (usize, &Vec<String>)| {
        html! {
            <tr aria-current={(table.current == Some(index)).then_some("true")}>
                for (column, cell) in cells.iter().enumerate() {
                    if column == 0 { <th scope="row">{ prose(cell) }</th> } else { <td>{ prose(cell) }</td> }
                }
            </tr>
        }
    };
    html! {
        <section class="card">
            <h2>{ prose(&table.title) }</h2>
            <div class="scrolls" tabindex="0" role="group" aria-label={table.title.clone()}>
                <table>
                    <thead><tr>
                        for column in &table.columns { <th scope="col">{ prose(column) }</th> }
                    </tr></thead>
                    <tbody>{ for table.rows.iter().enumerate().map(row) }</tbody>
                </table>
            </div>
            if !table.note.is_empty() { <p class="note">{ prose(&table.note) }</p> }
        </section>
    }
}
