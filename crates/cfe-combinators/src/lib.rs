//! Typed parser combinators, for grammars that are built at run time.
//!
//! This is the interface of section 2 of *A Typed, Algebraic Approach to Parsing* (Krishnaswami and
//! Yallop, PLDI 2019). Combinators build a [`Grammar`], and [`Grammar::parser`] type-checks it. One
//! that passes is unambiguous, and parses in linear time with one token of lookahead.
//!
//! | Kind | Combinators |
//! | --- | --- |
//! | Primitive | [`eps`], [`chr`], [`seq`], [`alt`], [`bot`], [`fix`], [`map`] |
//! | Sets of tokens | [`charset`], [`none_of`] |
//! | Choice | [`any`], [`option`] |
//! | Loops | [`star`], [`plus`], [`fold`] |
//! | Operators | [`infixl`], [`infixr`], [`infix`] |
//!
//! The input is any iterator of characters, bytes or your own [`Token`]s.
//!
//! # S-expressions
//!
//! ```
//! use cfe_combinators::{Grammar, alt, charset, chr, fix, star};
//!
//! #[derive(Clone, Debug, PartialEq)]
//! enum Sexp {
//!     Sym,
//!     Seq(Vec<Sexp>),
//! }
//!
//! fn paren<A>(inner: Grammar<char, A>) -> Grammar<char, A> {
//!     chr('(').ignore_then(inner).then_ignore(chr(')'))
//! }
//!
//! let word = charset('A'..='Z').then(star(charset('a'..='z')));
//! let sexp = fix(|sexp| alt(word.to(Sexp::Sym), paren(star(sexp)).map(Sexp::Seq))).parser()?;
//!
//! let tree = Sexp::Seq(vec![Sexp::Sym, Sexp::Sym, Sexp::Seq(vec![])]);
//! assert_eq!(sexp.parse("(FooBar())".chars())?, tree);
//!
//! let error = sexp.parse("(Foo!".chars()).unwrap_err();
//! assert_eq!(error.to_string(), "token 4: expected '(', ')', 'A'..='Z' or 'a'..='z', found '!'");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Grammars that are rejected
//!
//! The paper's four non-examples:
//!
//! ```
//! use cfe_combinators::{TypeErrorKind, alt, chr, eps, fix, option, seq};
//!
//! // `a` could give 1 or 2.
//! let bad1 = alt(chr('a').to(1), chr('a').to(2));
//! assert_eq!(bad1.parser().unwrap_err().kind(), TypeErrorKind::Choice);
//!
//! // Either option could take `a`.
//! let bad2 = seq(option(chr('a')), option(chr('a')));
//! assert_eq!(bad2.parser().unwrap_err().kind(), TypeErrorKind::Sequence);
//!
//! let bad3 = fix(|list| alt(eps(), list.then_ignore(chr('a'))));
//! assert_eq!(bad3.parser().unwrap_err().kind(), TypeErrorKind::LeftRecursion);
//!
//! // No word has two parses, but the first token does not decide.
//! let bad4 = alt(seq(chr('a'), chr('b')), seq(chr('a'), chr('c')));
//! let error = bad4.parser().unwrap_err();
//! assert!(error.to_string().starts_with("two alternatives can start with 'a'"));
//! ```

mod check;
mod derived;
mod error;
mod grammar;
mod input;
mod kinds;
mod parser;
mod primitives;
mod shape;
mod token;
mod type_error;

pub use derived::{Associativity, infix, infixl, infixr, option, plus, star};
pub use error::{ParseError, ParseErrorKind};
pub use grammar::Grammar;
pub use parser::Parser;
pub use primitives::{alt, any, bot, charset, chr, eps, fix, fold, map, none_of, seq};
pub use token::Token;
pub use type_error::{TypeError, TypeErrorKind};
