//! Whether damaged cells fit into a few clusters.

use std::collections::HashSet;

use super::{Model, Point};

/// The connected groups among `cells`, in the order of their first cells.
#[must_use]
pub fn patches(cells: &[Point], model: Model) -> Vec<Vec<Point>> {
    let mut unvisited: HashSet<Point> = cells.iter().copied().collect();
    let mut patches = Vec::new();
    for start in cells {
        let mut patch: Vec<Point> = unvisited.take(start).into_iter().collect();
        let mut visited = 0;
        while let Some(&cell) = patch.get(visited) {
            patch.extend(model.neighbours(cell).filter(|next| unvisited.remove(next)));
            visited += 1;
        }
        if !patch.is_empty() {
            patches.push(patch);
        }
    }
    patches
}

/// The sizes of some clusters of at most `t` cells that hold all of `cells`, largest first.
///
/// A cluster may bridge a gap with undamaged cells. The fewest clusters are hard to find; this
/// joins the cells by a spanning tree and cuts it from the leaves (Kundu and Misra, 1977), in
/// quadratic time. So a small answer is a proof, and a large one is not.
#[must_use]
pub fn cover(cells: &[Point], t: usize, model: Model) -> Vec<usize> {
    if let Ok(length) = super::dispersion(cells, model)
        && (length as usize) < t
    {
        return vec![length as usize + 1];
    }
    let mut clusters = Vec::new();
    // For each cell, the size of what hangs below each child, and the gap up to the cell.
    let mut hanging: Vec<Vec<(usize, usize)>> = vec![Vec::new(); cells.len()];
    for (cell, link) in spanning_tree(cells, model).into_iter().rev() {
        let mut children = std::mem::take(&mut hanging[cell]);
        children.sort_unstable_by_key(|&(size, gap)| size.saturating_add(gap));
        let mut own = 1;
        for (size, gap) in children {
            if gap.saturating_add(own + size) <= t {
                own += size + gap;
            } else {
                clusters.push(size);
            }
        }
        match link {
            Some((parent, gap)) => hanging[parent].push((own, gap)),
            None => clusters.push(own),
        }
    }
    clusters.sort_unstable_by(|a, b| b.cmp(a));
    clusters
}

/// Prim's tree: each cell after its parent, with that parent and the number of cells between them.
fn spanning_tree(cells: &[Point], model: Model) -> Vec<(usize, Option<(usize, usize)>)> {
    let mut outside: Vec<(usize, Option<(usize, usize)>)> =
        (0..cells.len()).map(|cell| (cell, None)).collect();
    let mut order = Vec::with_capacity(cells.len());
    let gap_of = |link: Option<(usize, usize)>| link.map_or(usize::MAX, |(_, gap)| gap);
    while let Some(nearest) = (0..outside.len()).min_by_key(|&at| gap_of(outside[at].1)) {
        let (joined, link) = outside.swap_remove(nearest);
        order.push((joined, link));
        for (cell, link) in &mut outside {
            let gap = model
                .distance(cells[joined], cells[*cell])
                .saturating_sub(1) as usize;
            if gap < gap_of(*link) {
                *link = Some((joined, gap));
            }
        }
    }
    order
}
