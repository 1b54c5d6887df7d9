//! What a diagram shows, with constructors that keep it as simple as a person would draw it.

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Track {
    /// Text or a class, as a grammar would write it.
    Terminal(String),
    /// A named token and the anchor of its diagram.
    Token(String, String),
    /// A rule and the anchor of its diagram.
    Rule(String, String),
    Remark(String),
    Sequence(Vec<Track>),
    Choice(Vec<Track>),
    Optional(Box<Track>),
    /// Once or more, with the second on the way back.
    Loop(Box<Track>, Box<Track>),
    /// A frame with a caption.
    Boxed(Box<Track>, String),
}

impl Track {
    const EMPTY: Self = Self::Sequence(Vec::new());

    pub(super) fn sequence(parts: impl IntoIterator<Item = Self>) -> Self {
        let mut done: Vec<Self> = Vec::new();
        for part in parts.into_iter().flat_map(Self::into_parts) {
            match part.joined_with(&done) {
                Some((taken, joined)) => {
                    done.truncate(done.len() - taken);
                    done.push(joined);
                }
                None => done.push(part),
            }
        }
        if done.len() == 1 { done.remove(0) } else { Self::Sequence(done) }
    }

    fn into_parts(self) -> Vec<Self> {
        if let Self::Sequence(parts) = self { parts } else { vec![self] }
    }

    /// `e (s e)*` as one loop, if `self` is that repetition and `before` ends with `e`. Also gives
    /// the length of `e`.
    fn joined_with(&self, before: &[Self]) -> Option<(usize, Self)> {
        let Self::Optional(repetition) = self else { return None };
        let Self::Loop(round, back) = &**repetition else { return None };
        let round = (**round).clone().into_parts();
        let start = (0..round.len()).find(|&start| before.ends_with(&round[start..]))?;
        let [separator, item] =
            [&round[..start], &round[start..]].map(|p| Self::sequence(p.to_vec()));
        let can_join = **back == Self::EMPTY && separator.reads_both_ways();
        can_join.then(|| (round.len() - start, Self::Loop(Box::new(item), Box::new(separator))))
    }

    /// Whether it can lie on a loop's way back, which is followed from right to left.
    fn reads_both_ways(&self) -> bool {
        match self {
            Self::Terminal(_) | Self::Token(..) | Self::Rule(..) => true,
            Self::Choice(sides) => sides.iter().all(Self::reads_both_ways),
            _ => *self == Self::EMPTY,
        }
    }

    pub(super) fn choice(sides: impl IntoIterator<Item = Self>) -> Self {
        let flatten = |side| if let Self::Choice(sides) = side { sides } else { vec![side] };
        let (empty, mut sides): (Vec<_>, Vec<_>) =
            sides.into_iter().flat_map(flatten).partition(|side| *side == Self::EMPTY);
        let choice = match sides.len() {
            0 if empty.is_empty() => Self::Remark("no input".to_owned()),
            0 => return Self::EMPTY,
            1 => sides.remove(0),
            _ => Self::Choice(sides),
        };
        if empty.is_empty() { choice } else { choice.repeated(0, Some(1)) }
    }

    pub(super) fn repeated(self, min: u32, max: Option<u32>) -> Self {
        let count = match (min, max) {
            (_, Some(0)) => return Self::EMPTY,
            (0, _) => return Self::Optional(Box::new(self.repeated(1, max))),
            (_, Some(1)) => return self,
            (1, None) => return Self::Loop(Box::new(self), Box::new(Self::EMPTY)),
            (_, None) => format!("{min} or more"),
            (_, Some(max)) if min == max => min.to_string(),
            (_, Some(max)) => format!("{min} to {max}"),
        };
        self.counted(&count)
    }

    pub(super) fn counted(self, count: &str) -> Self {
        Self::Loop(Box::new(self), Box::new(Self::Remark(format!("{count} times"))))
    }

    pub(super) fn boxed(self, caption: &str) -> Self {
        Self::Boxed(Box::new(self), caption.to_owned())
    }
}
