//! The errors for tokens that longest match cannot tell apart, or cannot find.

use std::cell::LazyCell;

use super::MAX_ERRORS;
use super::contextual::meetings;
use super::labels::annotate;
use crate::automaton::{MAX_STATES, Subsets};
use crate::notation::Notation;
use crate::tokens::{Pairs, Survey};
use crate::typing::{Reading, Typing};
use crate::{Diagnostic, Example, Grammar, Role, StateId, SymbolSet, TokenId, codes};

/// The most further ties that one error labels.
const MAX_FURTHER_TIES: usize = 3;

pub(crate) fn token_faults(grammar: &Grammar, survey: &Survey) -> Vec<Diagnostic> {
    let mut errors: Vec<_> = survey.nullable().iter().map(|&token| empty(survey, token)).collect();
    errors.extend(survey.cycles().iter().map(|(tokens, &text)| cycle(survey, tokens, text)));
    let is_sound = |token: &TokenId| !survey.nullable().contains(token);
    let mut ties: Vec<_> = survey.ties().into_iter().collect();
    ties.retain(|((a, b), _)| is_sound(a) && is_sound(b));
    let typing = LazyCell::new(|| Typing::infer(grammar, Reading::Lexical));
    // One token that is too wide ties with many. That is one error.
    while let Some(&(pair @ (a, b), text)) = ties.first().filter(|_| errors.len() < MAX_ERRORS) {
        let is_party = |token: TokenId| token == a || token == b;
        let related: Vec<_> =
            ties.extract_if(.., |((c, d), _)| is_party(*c) || is_party(*d)).collect();
        let mut error = tie(grammar, survey, &typing, pair, text);
        for &((c, d), text) in related.iter().skip(1).take(MAX_FURTHER_TIES) {
            let (party, other) = if is_party(c) { (c, d) } else { (d, c) };
            let label = format!("this ties with {} on {}", survey.title(party), survey.quote(text));
            annotate(&mut error, survey.lexicon.tokens[other].span, &label);
        }
        let mut both_ways = related.iter().flat_map(|&((c, d), _)| [(c, d), (d, c)]);
        if let Some((wide, _)) = both_ways.find(|&(wide, skip)| swallows(survey, wide, skip)) {
            error.help = swallowing_advice(&survey.title(wide));
        }
        errors.push(error);
    }
    errors
}

/// Whether `wide` matches all that is skipped by `skip`, and more.
fn swallows(survey: &Survey, wide: TokenId, skip: TokenId) -> bool {
    let is_skip = |token: TokenId| survey.lexicon.tokens[token].role == Role::Skip;
    is_skip(skip) && !is_skip(wide) && survey.covers(wide, skip) && !survey.covers(skip, wide)
}

fn swallowing_advice(wide: &str) -> Vec<String> {
    vec![
        format!("{wide} matches skipped text too, so by longest match it would swallow its neighbours: narrow it, for example to start and end with a quote"),
        "for a format of lines with free text, drop `token` and `skip`, and write the rules over characters".to_owned(),
    ]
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
    error.example = Some(Example { rule, before: String::new(), after })
        .filter(|it| !it.after.trim().is_empty());
    let can_be_contextual = first.role != Role::Skip && second.role != Role::Skip;
    let are_apart =
        can_be_contextual && meetings(typing, &Pairs::from([((a, b), text)])).is_empty();
    let is_contextual = [first, second].map(|token| token.role == Role::Contextual);
    if are_apart && is_contextual[0] != is_contextual[1] {
        // The other token would win where only the contextual one is accepted.
        let (winner, loser) = if is_contextual[0] { (a, b) } else { (b, a) };
        error.help.push(beats_advice(survey, winner, loser));
    } else if !(survey.covers(a, b) && survey.covers(b, a)) {
        error.help.push(winner_advice(survey, [a, b]));
    } else {
        error.help.push("they match the same texts: keep one of them".to_owned());
    }
    if are_apart {
        error
            .help
            .push("or mark both `#[contextual]`: no place in the rules accepts both".to_owned());
    }
    error
}

/// Proposes the narrower token as the winner, because it could otherwise never match.
pub(super) fn winner_advice(survey: &Survey, [a, b]: [TokenId; 2]) -> String {
    let is_named = survey.lexicon.tokens[b].name.is_some();
    let a_wins = survey.covers(b, a) || !survey.covers(a, b) && is_named;
    if a_wins { beats_advice(survey, a, b) } else { beats_advice(survey, b, a) }
}

fn beats_advice(survey: &Survey, winner: TokenId, loser: TokenId) -> String {
    match &survey.lexicon.tokens[loser].name {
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
