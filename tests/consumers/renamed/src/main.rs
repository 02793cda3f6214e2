#![forbid(unsafe_code, warnings, unused, unused_results, unused_qualifications, trivial_casts)]
#![no_implicit_prelude]

// Names that the expansion uses for things of its own.
struct Template(u8);
struct None;

fn write(_: None) -> usize {
    3
}

fn main() {
    let (template, width) = (Template(1), write(None));
    let second = ::paint::format_args!("{:(bold)}", 2);
    ::std::println!("{}", ::paint::ansi::format!("{:>width$(fg=red)} {second:s}", template.0));
}
