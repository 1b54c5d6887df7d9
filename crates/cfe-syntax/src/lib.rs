//! Internal to cfe: reads .cfe files and lowers them to the core grammar.
