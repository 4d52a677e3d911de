//! The paper's channels for trials, each with its bound.

use codes_core::product::design::Channel as Noise;

use super::ProductLab;
use crate::lab::{Channel, Control};

const RATES: [f64; 14] = [
    0.001, 0.003, 0.005, 0.01, 0.02, 0.03, 0.05, 0.07, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4,
];

impl ProductLab {
    pub(super) fn offered_channels(&self) -> Vec<Channel> {
        let profile = self.profile();
        let limit = profile.findable_rows();
        let rates = || {
            RATES
                .into_iter()
                .filter(|rate| rate * profile.n_v as f64 <= 1.2 * limit as f64)
                .collect()
        };
        let with_bound = |channel: Channel| {
            let id = channel.id;
            channel.predicted("Bound on failure", |strength| {
                profile.failure_bound(self.noise(id, strength))
            })
        };
        let channels = [
            Channel::counting(
                "rows",
                "A burst of whole rows",
                "Rows",
                profile.r_v / 2,
                profile.n_v.min(limit + 2),
            ),
            Channel::new(
                "bernoulli",
                "Rows hit independently",
                "Chance θ for a row",
                rates(),
            ),
            Channel {
                controls: vec![Control::fraction(
                    "epsilon",
                    "Cell chance $ε$",
                    self.epsilon(),
                    [0.0, 0.001, 0.003, 0.01, 0.03, 0.1],
                )],
                ..Channel::new(
                    "mixed",
                    "Rows hit, and specks besides",
                    "Chance θ for a row",
                    rates(),
                )
            },
        ];
        channels.map(with_bound).into()
    }

    pub(super) fn noise(&self, channel: &str, strength: f64) -> Noise {
        match channel {
            "rows" => Noise::CutOff {
                theta: 1.0,
                rows: strength as usize,
            },
            "bernoulli" => Noise::Bernoulli {
                theta: strength,
                epsilon: 0.0,
            },
            _ => Noise::Bernoulli {
                theta: strength,
                epsilon: self.epsilon(),
            },
        }
    }

    fn epsilon(&self) -> f64 {
        self.parameters
            .probability("epsilon", Noise::USUAL_EPSILON)
            .unwrap_or_default()
    }
}
