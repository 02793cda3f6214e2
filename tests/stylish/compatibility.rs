//! The names and bytes that programs written for stylish 0.1 rely on.

use stylish::{
    Ansi, Background, Color, Foreground, Html, Intensity, Plain, Restyle, Style, StyleDiff,
    ToAnsiString, ToHtmlString, ToPlainString, ToStylishString, Write,
};

#[test]
fn bytes() {
    assert_eq!(
        stylish::ansi::format!(
            "{:(fg=red,bg=blue,bold)}{:(fg=red)}{:(bg=green)}{:(faint)} x",
            'a',
            'b',
            'c',
            'd'
        ),
        "\x1b[31;44;1ma\x1b[49;22mb\x1b[39;42mc\x1b[49;2md\x1b[0m x",
    );
}

#[test]
fn styles() {
    let mut diff = StyleDiff::default();
    diff.foreground = Some(Color::Red);
    let changes: [&dyn Restyle; 3] =
        [&(), &Some(Intensity::Bold), &(Background(Color::Blue), Foreground::default(), diff)];
    let style = Style::default().with(&changes[..]);
    assert_eq!(
        (style.foreground, style.background, style.intensity),
        (Color::Red, Color::Blue, Intensity::Bold)
    );
    assert_eq!(style.diff_from(style.with(Foreground(Color::Green))), diff);
    assert_eq!(style.with(Style::default()), Style::default());
}

#[test]
fn writers() -> stylish::Result {
    let mut text = stylish::String::new();
    text.write_str("a", Style::default().with(Foreground(Color::Red)))?;
    stylish::writeln!(&mut text)?;
    assert_eq!(text.to_stylish_string().to_ansi_string(), "\x1b[31ma\x1b[0m\n");
    assert_eq!(text.to_html_string(), "<span style=\"color:red\">a</span>\n");
    assert_eq!(text.to_plain_string(), "a\n");

    // A writer may be left unfinished, and its borrow ends with its last use.
    let mut bytes = Vec::new();
    let mut out = stylish::io::Ansi::new(&mut bytes);
    out.write_fmt(stylish::format_args!("{:(bold)}", 1)).unwrap();
    assert_eq!(bytes, b"\x1b[1m1\x1b[0m");

    assert_eq!(
        Ansi::<String>::default().clone().finish()? + &Html::<String>::default().finish()?,
        ""
    );
    assert_eq!(Plain::new(1).into_inner() + stylish::io::Plain::new(1).into_inner(), 2);
    Ok(())
}

#[test]
fn write_takes_anything_with_write_fmt() {
    struct Counter;
    impl Counter {
        fn write_fmt(&self, args: stylish::Arguments<'_>) -> usize {
            stylish::plain::format(args).len()
        }
    }
    assert_eq!(stylish::write!(Counter, "{:(bold)}", 123), 3);
}

#[test]
fn fmt_on_a_std_value_is_not_ambiguous() {
    use stylish::Display;

    struct Pair(u32, String);
    impl std::fmt::Display for Pair {
        fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
            self.0.fmt(f)?;
            self.1.fmt(f)
        }
    }
    impl Display for Pair {
        fn fmt(&self, f: &mut stylish::Formatter<'_>) -> stylish::Result {
            stylish::write!(f, "{self:(bold)}")
        }
    }
    assert_eq!(Pair(1, "a".into()).to_ansi_string(), "\x1b[1m1a\x1b[0m");
}

#[test]
fn writers_can_cross_threads_and_unwinding() {
    fn check<
        T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Default,
    >() -> T {
        T::default()
    }
    let (ansi, plain): (stylish::io::Ansi<Vec<u8>>, stylish::io::Plain<Vec<u8>>) = check();
    assert_eq!(ansi.finish().unwrap(), plain.into_inner());
}
