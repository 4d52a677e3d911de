//! An axis of a chart, with round numbers for its ticks.

#[derive(Clone)]
pub struct Axis {
    pub label: String,
    pub range: [f64; 2],
    pub is_logarithmic: bool,
}

impl Axis {
    pub fn linear(label: impl Into<String>, low: f64, high: f64) -> Self {
        Self {
            label: label.into(),
            range: [low, if high > low { high } else { low + 1.0 }],
            is_logarithmic: false,
        }
    }

    /// `low` must be above 0.
    pub fn logarithmic(label: impl Into<String>, low: f64, high: f64) -> Self {
        Self {
            is_logarithmic: true,
            ..Self::linear(label, low, high)
        }
    }

    pub fn contains(&self, value: f64) -> bool {
        let [low, high] = self.range;
        value >= low - low.abs() * 1e-9 && value <= high + high.abs() * 1e-9
    }

    /// How far along `value` lies, from 0 to 1. One outside the range lies at the nearer end.
    pub fn share(&self, value: f64) -> f32 {
        let [low, high] = self.range;
        let scaled = |value: f64| {
            if self.is_logarithmic {
                value.ln()
            } else {
                value
            }
        };
        ((scaled(value.clamp(low, high)) - scaled(low)) / (scaled(high) - scaled(low))) as f32
    }

    /// At most about `most` round values.
    pub fn ticks(&self, most: usize) -> Vec<f64> {
        let [low, high] = self.range;
        let most = most.max(2) as f64;
        let candidates: Vec<f64> = if self.is_logarithmic {
            let [first, last] = [low.log10().floor(), high.log10().ceil()];
            let multiples: &[f64] = if (last - first) * 3.0 <= most {
                &[1.0, 2.0, 5.0]
            } else {
                &[1.0]
            };
            let decades = (first as i32..=last as i32)
                .rev()
                .step_by(((last - first) / most).ceil().max(1.0) as usize);
            decades
                .flat_map(|decade| {
                    multiples
                        .iter()
                        .map(move |times| times * 10_f64.powi(decade))
                })
                .collect()
        } else {
            let rough = (high - low) / most;
            let unit = 10_f64.powf(rough.log10().floor());
            let step = [1.0, 2.0, 5.0]
                .map(|times| times * unit)
                .into_iter()
                .find(|&step| step >= rough);
            // A range of several whole numbers is a count, and has no ticks between them.
            let step = step
                .unwrap_or(10.0 * unit)
                .max(if high - low >= 2.0 { 1.0 } else { 0.0 });
            ((low / step).floor() as i64..=(high / step).ceil() as i64)
                .map(|index| index as f64 * step)
                .collect()
        };
        candidates
            .into_iter()
            .filter(|&value| self.contains(value))
            .collect()
    }
}
