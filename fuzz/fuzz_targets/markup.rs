//! The parser of markup never panics, and an error has a place in the input. What parses is written
//! and read back the same, and so is any text, as itself and as a URL.

#![no_main]

use stylish::markup;

fn round_trip(text: &stylish::String) {
    assert_eq!(markup::parse(&markup::format!("{text:s}")).as_ref(), Ok(text));
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    match markup::parse(text) {
        Ok(parsed) => round_trip(&parsed),
        Err(error) => assert!(text.is_char_boundary(error.offset()) && error.offset() < text.len()),
    }
    round_trip(&stylish::format!("{text}{text:(bold,link=text$)}"));
});
