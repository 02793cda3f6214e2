//! The parser of format strings never panics, accounts for no more than it was given, and keeps
//! text whose braces are doubled. Whatever parses can stand in a region and have escapes prepared.

#![no_main]
// A proc-macro crate exports only macros, so these parts of it are compiled in.
#![allow(dead_code)]

#[path = "../../stylish-macros/src/format/mod.rs"]
mod format;
#[path = "../../stylish-macros/src/prepare.rs"]
mod prepare;

use format::syntax::{Field, Format};

/// How many bytes of source `format` stands for at least, and how deep its regions nest.
fn measure(format: &Format<'_>) -> (usize, usize) {
    let (mut len, mut depth) = (format.tail.len(), 0);
    for (before, field) in &format.fields {
        len += before.len();
        match field {
            Field::Placeholder(placeholder) => len += placeholder.source.len(),
            Field::Region(region) => {
                let inside = measure(&region.inside);
                len += region.source.len() + inside.0 + "{/}".len();
                depth = depth.max(inside.1 + 1);
            }
        }
    }
    (len, depth)
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    if let Ok(parsed) = format::parse(text) {
        let (len, depth) = measure(&parsed);
        assert!(len <= text.len());
        assert!(format::parse(&format!("{text}.{{/}}")).is_err());
        let enclosed = format!("{{(bold)}}.{text}.{{/}}");
        match format::parse(&enclosed) {
            Ok(enclosed) => {
                assert_eq!(measure(&enclosed).1, depth + 1);
                assert!(prepare::ansi(&enclosed).is_none_or(|ansi| ansi.tail.ends_with("\x1b[0m")));
            }
            Err(problem) => assert!(problem.contains("deep"), "{problem}"),
        }
    }
    if !text.contains('(') {
        let doubled = text.replace('{', "{{").replace('}', "}}");
        assert_eq!(format::parse(&doubled).unwrap().tail, text);
    }
});
