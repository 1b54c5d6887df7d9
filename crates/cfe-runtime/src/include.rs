//! Brings in a parser that a build script generated.

/// Includes the parser that `cfe-build` generated for a grammar.
///
/// The path is the grammar's, from the package's root, with `/` between its parts.
///
/// ```ignore
/// mod calc {
///     cfe_runtime::include_parser!("src/calc.cfe");
/// }
/// ```
#[macro_export]
macro_rules! include_parser {
    ($grammar:literal $(,)?) => {
        // The build script sets this variable anew on each run, so a stale file is never found.
        ::core::include!(::core::env!(
            ::core::concat!("CFE_PARSER_", $grammar),
            ::core::concat!(
                "no parser was generated for this path: call `cfe_build::compile(\"",
                $grammar,
                "\")` in build.rs"
            )
        ));
    };
}
