//! Matrices as programs and papers write them: JSON, `NumPy`, MATLAB and LaTeX.

use super::{Budget, Row, line_at, refuse, value};
use crate::Result;

const ENVIRONMENTS: [&str; 3] = ["matrix}", "array}", "tabular}"];

/// The rows, or `None` when the text has no such matrix.
pub fn rows(text: &str) -> Result<Option<Vec<Row<'_>>>> {
    let latex_start = |(at, _)| {
        let name = text[at..].split_inclusive('}').next()?;
        ENVIRONMENTS
            .iter()
            .any(|ending| name.ends_with(ending))
            .then_some((at + name.len(), name))
    };
    if let Some((start, name)) = text
        .match_indices("\\begin{")
        .take(64)
        .find_map(latex_start)
    {
        return latex(text, start, !name.ends_with(ENVIRONMENTS[0])).map(Some);
    }
    // A bracket in a title, as in "Weights [kg]" or "Table [1]", opens no matrix.
    let opens_matrix = |&(at, _): &(usize, &str)| {
        let before = text[..at]
            .rsplit('\n')
            .next()
            .unwrap_or_default()
            .trim_end();
        before.is_empty() || before.ends_with(['=', '(', ':', '['])
    };
    let has_values = |&(at, _): &(usize, &str)| {
        cells_in(
            text[at..]
                .trim_start_matches(|letter: char| letter == '[' || letter.is_whitespace())
                .split([']', ';'])
                .next()
                .unwrap_or_default(),
        )
        .next()
        .is_none_or(value::is_value)
    };
    let start = text
        .match_indices('[')
        .take(64)
        .filter(opens_matrix)
        .find(has_values);
    start.map(|(at, _)| bracketed(text, at)).transpose()
}

/// Whether the first brackets open as in `[[10`, as JSON and `NumPy` write numbers.
pub fn is_nested_numbers(text: &str) -> bool {
    let inside = text.split_once('[').map(|(_, rest)| rest.trim_start());
    let row = inside.and_then(|inside| inside.strip_prefix('['));
    row.is_some_and(|row| !row.trim_start().starts_with(['"', '\'']))
}

fn latex(text: &str, start: usize, has_column_types: bool) -> Result<Vec<Row<'_>>> {
    let mut line = line_at(text, start);
    let (mut body, _) = text[start..]
        .split_once("\\end")
        .ok_or_else(|| refuse(line, "the LaTeX matrix has no \\end"))?;
    if has_column_types {
        body = body.split_once('}').map_or(body, |(_, rest)| rest);
    }
    let (mut budget, mut rows) = (Budget::default(), Vec::new());
    for source in body.split("\\\\") {
        // A row may begin with extra space for the one before, or with a rule.
        let spaced = source
            .strip_prefix('[')
            .and_then(|rest| rest.split_once(']'))
            .map_or(source, |(_, rest)| rest);
        let content = spaced
            .trim_start()
            .trim_start_matches("\\hline")
            .trim_start();
        if !content.is_empty() {
            let skipped = source[..source.len() - content.len()].matches('\n').count();
            let cells = content
                .split('&')
                .map(|cell| cell.trim().trim_matches(['$', '{', '}']));
            rows.push(budget.row(line + skipped, cells)?);
        }
        line += source.matches('\n').count();
    }
    Ok(rows)
}

/// Each innermost pair of brackets is a row. A lone pair is MATLAB's, and may hold many.
fn bracketed(text: &str, start: usize) -> Result<Vec<Row<'_>>> {
    let (mut budget, mut rows) = (Budget::default(), Vec::new());
    let (mut line, mut depth, mut is_innermost) = (line_at(text, start), 0_usize, false);
    for piece in text[start..].split_inclusive(['[', ']']) {
        let content = piece.trim_end_matches(['[', ']']);
        if depth > 1 && (content.contains("...") || content.contains('…')) {
            return Err(refuse(
                line,
                "the array was printed with “...” in place of some cells; print all of it",
            ));
        }
        match (piece.ends_with(']'), is_innermost, depth) {
            (true, true, 1) => rows.extend(matlab(content, line, &mut budget)?),
            (true, true, _) => rows.push(budget.row(line, cells_in(content))?),
            (_, _, 1..) if cells_in(content).next().is_some() && piece.len() > content.len() => {
                return Err(refuse(line, "a number stands outside the rows’ brackets"));
            }
            _ => {}
        }
        line += piece.matches('\n').count();
        is_innermost = piece.ends_with('[');
        depth = if is_innermost {
            depth + 1
        } else {
            depth.saturating_sub(usize::from(piece.ends_with(']')))
        };
    }
    if depth > 0 {
        return Err(refuse(
            line_at(text, start),
            "the bracket that opens here is never closed",
        ));
    }
    rows.retain(|row| !row.cells.is_empty());
    Ok(rows)
}

/// A semicolon ends a row, and so does a line, unless a comma or three dots continue it.
fn matlab<'a>(content: &'a str, first_line: usize, budget: &mut Budget) -> Result<Vec<Row<'a>>> {
    let mut rows: Vec<Row> = Vec::new();
    let mut continues = false;
    for (line, source) in (first_line..).zip(content.lines()) {
        let source = source.split('%').next().unwrap_or_default().trim_end();
        for part in source.trim_end_matches("...").split(';') {
            let row = budget.row(line, cells_in(part))?;
            match rows.last_mut().filter(|_| std::mem::take(&mut continues)) {
                Some(open) => open.cells.extend(row.cells),
                None => rows.push(row),
            }
        }
        continues = source.ends_with(',') || source.ends_with("...");
    }
    Ok(rows)
}

fn cells_in(content: &str) -> impl Iterator<Item = &str> {
    let parts =
        content.split(|letter: char| letter.is_whitespace() || letter == ',' || letter == ';');
    parts.filter(|part| !part.is_empty()).map(value::unquoted)
}
