//! Typed parser combinators: unambiguous, linear-time grammars built at run time.
