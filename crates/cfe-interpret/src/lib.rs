//! Internal to cfe: runs a grammar without compiling it.
