//! The errors for tokens that longest match cannot tell apart, or cannot find.

use std::collections::BTreeSet;

use super::MAX_ERRORS;
use super::contextual::meetings;
use super::labels::annotate;
use crate::automaton::Subsets;
use crate::notation::Notation;
use crate::tokens::{Pairs, Survey};
use crate::typing::{Reading, Typing};
use crate::{Diagnostic, Example, Grammar, MAX_STATES, Role, StateId, SymbolSet, TokenId, codes};

pub(crate) fn token_faults(grammar: &Grammar, survey: &Survey) -> Vec<Diagnostic> {
    let mut errors: Vec<_> = survey.nullable().iter().map(|&token| empty(survey, token)).collect();
    errors.extend(survey.cycles().iter().map(|(tokens, &text)| cycle(survey, tokens, text)));
    let mut ties = survey.ties();
    // One token that is too wide ties with many. It is named once.
    let mut named: BTreeSet<_> = survey.nullable().iter().copied().collect();
    ties.retain(|(a, b), _| {
        let is_new = !named.contains(a) && !named.contains(b);
        named.extend([*a, *b].into_iter().filter(|_| is_new));
        is_new
    });
    if !ties.is_empty() {
        let typing = Typing::infer(grammar, Reading::Lexical);
        let ties = ties.into_iter().take(MAX_ERRORS);
        errors.extend(ties.map(|(pair, text)| tie(grammar, survey, &typing, pair, text)));
    }
    errors
}

fn empty(survey: &Survey, token: TokenId) -> Diagnostic {
    let message = format!("{} matches the empty text", survey.title(token));
    let token = &survey.lexicon.tokens[token];
    let help = match token.role {
        Role::Skip => "write `+` for `*`: a skip is optional and repeated already",
        _ => "write `+` for `*`, and put a `?` after the token where a rule uses it",
    };
    Diagnostic::new(codes::EMPTY_TOKEN, message, token.span, "this could match anywhere, for ever")
        .help(help)
}

fn cycle(survey: &Survey, tokens: &[TokenId], text: StateId) -> Diagnostic {
    let message =
        format!("no token wins {}, because they beat each other in a circle", survey.quote(text));
    let label =
        |index: usize| format!("this beats {}", survey.title(tokens[(index + 1) % tokens.len()]));
    let span = |index: usize| survey.lexicon.tokens[tokens[index]].span;
    let mut error = Diagnostic::new(codes::BEATS_CYCLE, message, span(0), label(0));
    (1..tokens.len()).for_each(|index| annotate(&mut error, span(index), &label(index)));
    error.help("remove one `#[beats]`; without a mark, a literal beats a pattern")
}

fn tie(
    grammar: &Grammar,
    survey: &Survey,
    typing: &Typing,
    (a, b): (TokenId, TokenId),
    text: StateId,
) -> Diagnostic {
    let [first, second] = [a, b].map(|token| &survey.lexicon.tokens[token]);
    let quoted = survey.quote(text);
    let message = format!("{} and {} both match {quoted}", survey.title(a), survey.title(b));
    let mut error = Diagnostic::new(codes::TOKEN_TIE, message, second.span, "and so does this")
        .label(first.span, format!("this matches {quoted}"));
    let after = Notation(grammar).input(&survey.text(text));
    let rule = second.name.clone().unwrap_or_else(|| second.description.clone());
    error.example = Some(Example { rule, before: String::new(), after });
    if !(survey.covers(a, b) && survey.covers(b, a)) {
        error.help.push(winner_advice(survey, [a, b]));
    } else {
        error.help.push("they match the same texts: keep one of them".to_owned());
    }
    let can_be_contextual = first.role != Role::Skip && second.role != Role::Skip;
    if can_be_contextual && meetings(typing, &Pairs::from([((a, b), text)])).is_empty() {
        error
            .help
            .push("or mark both `#[contextual]`: no place in the rules accepts both".to_owned());
    }
    error
}

/// Proposes the narrower token as the winner, because it could otherwise never match.
pub(super) fn winner_advice(survey: &Survey, [a, b]: [TokenId; 2]) -> String {
    let name = |token: TokenId| survey.lexicon.tokens[token].name.as_deref();
    let a_wins = survey.covers(b, a) || !survey.covers(a, b) && name(b).is_some();
    let (winner, loser) = if a_wins { (a, b) } else { (b, a) };
    match name(loser) {
        Some(loser) => {
            format!("say which wins: put `#[beats({loser})]` on {}", survey.title(winner))
        }
        None => format!(
            "say which wins: give {} a name, and put `#[beats(NAME)]` on {}",
            survey.title(loser),
            survey.title(winner)
        ),
    }
}

/// Blames the token that needs the most states by itself.
pub(crate) fn too_many_states(grammar: &Grammar) -> Diagnostic {
    let lexicon = grammar.lexicon.as_ref().expect("only tokens need an automaton");
    let (mut total, mut largest) = (0, (0, TokenId::from_symbol(0)));
    for token in lexicon.tokens.ids() {
        let alone = Subsets::build(lexicon, &SymbolSet::single(token.symbol()));
        let states = alone.map_or(usize::MAX, |subsets| subsets.states.len());
        largest = largest.max((states, token));
        total = states.saturating_add(total);
        if total > MAX_STATES {
            break;
        }
    }
    let label = match largest.0 {
        usize::MAX => "this one is too large by itself".to_owned(),
        states => format!("this one needs {states} by itself"),
    };
    let message = format!("the tokens need an automaton of more than {MAX_STATES} states");
    Diagnostic::new(codes::TOO_MANY_STATES, message, lexicon.tokens[largest.1].span, label)
        .note("a large count takes a state for each round, and one after a repetition of the same symbols doubles them for each")
        .help("match a wider pattern, and check its length in an action")
}
