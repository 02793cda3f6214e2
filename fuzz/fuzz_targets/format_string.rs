//! The parser of format strings never panics, and text survives having its braces doubled.

#![no_main]

// A proc-macro crate exports only macros, so its parser is compiled in.
#[allow(dead_code)]
#[path = "../../stylish-macros/src/format/mod.rs"]
mod format;

libfuzzer_sys::fuzz_target!(|text: &str| {
    if let Ok(parsed) = format::parse(text) {
        let fields = parsed.fields.iter().map(|(before, field)| before.len() + field.source.len());
        assert!(fields.sum::<usize>() + parsed.tail.len() <= text.len());
    }
    if !text.contains('(') {
        let doubled = text.replace('{', "{{").replace('}', "}}");
        assert_eq!(format::parse(&doubled).unwrap().tail, text);
    }
});
