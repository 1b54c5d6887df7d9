//! What a parser reads.

use std::fmt::Debug;

/// A symbol of the input. A grammar tells tokens apart only by their kinds.
///
/// ```
/// use cfe_combinators::{Token, chr, star};
///
/// #[derive(Debug, PartialEq)]
/// enum Lexeme<'text> {
///     Comma,
///     Name(&'text str),
/// }
///
/// impl Token for Lexeme<'_> {
///     fn kind(&self) -> u32 {
///         match self {
///             Lexeme::Comma => 0,
///             Lexeme::Name(_) => 1,
///         }
///     }
///
///     fn name_of(kind: u32) -> Option<String> {
///         (kind == 1).then(|| "a name".to_owned())
///     }
/// }
///
/// let text = String::from("x");
/// // This matches every name, and yields the one in the input.
/// let name = chr(Lexeme::Name(""));
/// let names = star(name.then_ignore(chr(Lexeme::Comma))).parser()?;
/// assert_eq!(names.parse([Lexeme::Name(&text), Lexeme::Comma])?, [Lexeme::Name("x")]);
///
/// let error = names.parse([Lexeme::Comma]).unwrap_err();
/// assert_eq!(error.to_string(), "token 0: expected a name or end of input, found Comma");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub trait Token: Debug {
    /// Any number, the same for all tokens of one kind. Those below 256 are quickest.
    fn kind(&self) -> u32;

    /// What errors call the tokens of a kind. Without a name, they show one with `Debug`.
    fn name_of(_kind: u32) -> Option<String> {
        None
    }
}

impl Token for char {
    #[inline]
    fn kind(&self) -> u32 {
        u32::from(*self)
    }

    fn name_of(kind: u32) -> Option<String> {
        char::from_u32(kind).map(|character| format!("{character:?}"))
    }
}

impl Token for u8 {
    #[inline]
    fn kind(&self) -> u32 {
        u32::from(*self)
    }

    fn name_of(kind: u32) -> Option<String> {
        u8::try_from(kind).ok().map(|byte| format!("b'{}'", byte.escape_ascii()))
    }
}

impl<T: Token> Token for &T {
    fn kind(&self) -> u32 {
        T::kind(self)
    }

    fn name_of(kind: u32) -> Option<String> {
        T::name_of(kind)
    }
}

pub(crate) fn describe<T: Token>(token: &T) -> String {
    T::name_of(token.kind()).unwrap_or_else(|| format!("{token:?}"))
}
