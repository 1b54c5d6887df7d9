//! Checks the shape of a `precedence` table.

use cfe_core::{Diagnostic, Fixity, Span};

use crate::ast::{Element, Expr, ExprKind, Level};
use crate::codes;

pub(super) fn check(levels: &[Level]) -> Vec<Diagnostic> {
    let mut errors = Vec::new();
    let error =
        |message, span, help| Diagnostic::new(codes::PRECEDENCE, message, span, "").help(help);
    match levels.iter().position(|level| level.fixity.is_none()) {
        None => errors.extend(levels.last().map(|last| {
            let help = "after this level, add the plain operands: `atom NUMBER | \"(\" e:_ \")\";`";
            error("this table has no `atom` level", last.keyword, help)
        })),
        Some(atom) if levels[atom..].iter().any(|level| level.fixity.is_some()) => {
            let help = "list the levels from the loosest to the tightest, and then `atom`";
            errors.push(error("`atom` must be the last level", levels[atom].keyword, help));
        }
        Some(_) => {}
    }
    for level in levels {
        let (ends, message, help) = match level.fixity {
            Some(Fixity::Left | Fixity::Right | Fixity::None) => (
                (true, true),
                "an infix operator must start and end with `_`",
                "write it like `a:_ \"+\" b:_`, or move it to a `prefix` or `postfix` level",
            ),
            Some(Fixity::Prefix) => (
                (false, true),
                "a prefix operator must end with `_`, and start with something else",
                "write it like `\"-\" a:_`",
            ),
            Some(Fixity::Postfix) => (
                (true, false),
                "a postfix operator must start with `_`, and end with something else",
                "write it like `a:_ \"!\"`",
            ),
            None => (
                (false, false),
                "an atom can neither start nor end with `_`",
                "move it to a level of its own: `left`, `right`, `none`, `prefix` or `postfix`",
            ),
        };
        let misshapen =
            level.body.alternatives().iter().filter(|it| operand_ends(it) != Some(ends));
        errors.extend(misshapen.map(|operator| error(message, operator.span, help)));
    }
    errors
}

/// Whether it starts with an operand, and whether it ends with one. A lone operand is neither.
/// Guards and locals may follow the last operand, but none can run before the first.
fn operand_ends(operator: &Expr) -> Option<(bool, bool)> {
    let is_operand = |element: &Element| {
        matches!(element, Element::Step(_, Expr { kind: ExprKind::Operand, .. }))
    };
    match &operator.kind {
        ExprKind::Operand => None,
        ExprKind::Sequence(sequence) => match &sequence.elements[..sequence.steps_end()] {
            [first, .., last] => Some((is_operand(first), is_operand(last))),
            [only] if is_operand(only) => None,
            _ => Some((false, false)),
        },
        _ => Some((false, false)),
    }
}

pub(super) fn stray_operand(span: Span) -> Diagnostic {
    Diagnostic::new(
        codes::PRECEDENCE,
        "`_` is an operand, but this is not in `precedence`",
        span,
        "",
    )
    .help("for any one character, write `any`; to pass over white space, add `skip = [ \\t\\n]+;`")
}
