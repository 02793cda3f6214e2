//! The fronts of the macros. They split the arguments, which `macro_rules!` can do without a
//! parser for expressions, and hand `$crate` to the compiler of format strings.

#[doc(hidden)]
#[macro_export]
macro_rules! __arguments {
    (@split $mode:tt $ending:tt [$($done:tt)*] $(,)?) => {
        $crate::__private::arguments!($crate $mode $ending $($done)*)
    };
    (@split $mode:tt $ending:tt [$($done:tt)*], $name:ident = $value:expr $(, $($rest:tt)*)?) => {
        $crate::__arguments!(@split $mode $ending [$($done)* ($name = $value)] $(, $($rest)*)?)
    };
    (@split $mode:tt $ending:tt [$($done:tt)*], $value:expr $(, $($rest:tt)*)?) => {
        $crate::__arguments!(@split $mode $ending [$($done)* ($value)] $(, $($rest)*)?)
    };
    ($mode:ident $ending:ident $format:expr $(, $argument:expr)* $(,)?) => {
        $crate::__private::arguments!($crate $mode $ending ($format) $(($argument))*)
    };
    // `type = 1` is no expression, so arguments named by keywords are taken one at a time.
    ($mode:ident $ending:ident $format:expr, $($rest:tt)*) => {
        $crate::__arguments!(@split $mode $ending [($format)], $($rest)*)
    };
    ($mode:ident $ending:ident) => {
        ::core::compile_error!("expected a format string")
    };
}

/// Compiles a format string and its arguments to [`Arguments`](crate::Arguments), which any back
/// end can write.
///
/// The syntax is std's, with a list of attributes before the type, and one more type, `s`, for
/// [`Display`](crate::Display). The [crate page](crate#format-syntax) has all of it.
///
/// ```
/// let args = stylish::format_args!("{:(fg=green)} of {}", 3, 1 + 3);
/// assert_eq!(stylish::ansi::format(args), "\x1b[32m3\x1b[0m of 4");
/// ```
#[macro_export]
macro_rules! format_args {
    ($($input:tt)*) => {
        $crate::__arguments!(storable inline $($input)*)
    };
}

/// Writes styled text to a back end, and closes the style.
///
/// It calls `write_fmt` on its first argument and returns what that returns. A placeholder may be
/// spelled with braces or with angle brackets.
///
/// ```
/// let mut out = stylish::ansi(String::new());
/// stylish::write!(out, "{:(fg=red)} <:(bold)>", "a", "b")?;
/// assert_eq!(out.finish()?, "\x1b[31ma\x1b[0m \x1b[1mb\x1b[0m");
/// # Ok::<(), stylish::Error>(())
/// ```
#[macro_export]
macro_rules! write {
    ($destination:expr $(, $($input:tt)*)?) => {
        $destination.write_fmt($crate::__private::for_writer(
            0,
            $crate::__arguments!(immediate inline $($($input)*)?),
        ))
    };
}

/// Like [`write!`](crate::write!), with a line feed at the end.
///
/// ```
/// let mut out = stylish::io::plain(Vec::new());
/// stylish::writeln!(out, "{:(bold)}", "title")?;
/// stylish::writeln!(out)?;
/// assert_eq!(out.finish()?, b"title\n\n");
/// # Ok::<(), std::io::Error>(())
/// ```
#[macro_export]
macro_rules! writeln {
    ($destination:expr $(,)?) => {
        $crate::write!($destination, "\n")
    };
    ($destination:expr, $($input:tt)*) => {
        $destination.write_fmt($crate::__private::for_writer(
            0,
            $crate::__arguments!(immediate line $($input)*),
        ))
    };
}

/// Prints styled text to standard output: ANSI or plain text, as suits that stream.
///
/// As with `std::print!`, the stream is locked throughout, and `cargo test` captures the output.
///
/// # Panics
///
/// If writing fails, as `std::print!` does. `write!` to [`stdout`](crate::stdout) returns the error.
#[cfg(all(feature = "io", feature = "ansi"))]
#[macro_export]
macro_rules! print {
    ($($input:tt)*) => {{
        $crate::__private::print($crate::Stream::Stdout, $crate::__arguments!(immediate inline $($input)*));
    }};
}

/// Like [`print!`](crate::print!), with a line feed at the end.
///
/// ```
/// stylish::println!("{(fg=green,bold)}Finished{/} in {:.2} s", 0.314);
/// ```
#[cfg(all(feature = "io", feature = "ansi"))]
#[macro_export]
macro_rules! println {
    () => {
        $crate::println!("")
    };
    ($($input:tt)*) => {{
        $crate::__private::print($crate::Stream::Stdout, $crate::__arguments!(immediate line $($input)*));
    }};
}

/// Like [`print!`](crate::print!), to standard error.
#[cfg(all(feature = "io", feature = "ansi"))]
#[macro_export]
macro_rules! eprint {
    ($($input:tt)*) => {{
        $crate::__private::print($crate::Stream::Stderr, $crate::__arguments!(immediate inline $($input)*));
    }};
}

/// Like [`println!`](crate::println!), to standard error.
#[cfg(all(feature = "io", feature = "ansi"))]
#[macro_export]
macro_rules! eprintln {
    () => {
        $crate::eprintln!("")
    };
    ($($input:tt)*) => {{
        $crate::__private::print($crate::Stream::Stderr, $crate::__arguments!(immediate line $($input)*));
    }};
}

/// Calls `$function` with the arguments. The `let` drops their temporaries at once, so that the
/// result can be held across an `await`.
#[doc(hidden)]
#[macro_export]
macro_rules! __format_with {
    ($function:path, $($input:tt)*) => {{
        let formatted = $function($crate::__arguments!(immediate inline $($input)*));
        formatted
    }};
}

/// Formats to a [`String`](crate::String) that keeps styles and links for any back end later.
///
/// ```
/// let name = stylish::format!("{:(italic)}", "serde");
/// assert_eq!(stylish::ansi::format!("{name:s}"), "\x1b[3mserde\x1b[0m");
/// assert_eq!(stylish::plain::format!("{name:s}"), "serde");
/// ```
#[cfg(feature = "alloc")]
#[macro_export]
macro_rules! format {
    ($($input:tt)*) => {
        $crate::__format_with!($crate::format, $($input)*)
    };
}

/// Formats to a std `String` with ANSI escapes.
///
/// ```
/// assert_eq!(stylish::ansi::format!("{:(fg=red)}", "a<b"), "\x1b[31ma<b\x1b[0m");
/// ```
#[cfg(all(feature = "alloc", feature = "ansi"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __ansi_format {
    ($($input:tt)*) => {
        $crate::__format_with!($crate::ansi::format, $($input)*)
    };
}

/// Formats to a std `String` without styles.
///
/// ```
/// assert_eq!(stylish::plain::format!("{:(fg=red)}", "a<b"), "a<b");
/// ```
#[cfg(all(feature = "alloc", feature = "plain"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __plain_format {
    ($($input:tt)*) => {
        $crate::__format_with!($crate::plain::format, $($input)*)
    };
}

/// Formats to a std `String` of HTML with inline styles.
///
/// ```
/// let html = stylish::html::format!("{:(fg=red)}", "a<b");
/// assert_eq!(html, r#"<span style="color:red">a&lt;b</span>"#);
/// ```
#[cfg(all(feature = "alloc", feature = "html"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __html_format {
    ($($input:tt)*) => {
        $crate::__format_with!($crate::html::format, $($input)*)
    };
}

/// Formats to a std `String` of markup.
///
/// ```
/// assert_eq!(stylish::markup::format!("{:(fg=red)}", "a<b"), "{(fg=red)}a<b{/}");
/// ```
#[cfg(feature = "markup")]
#[doc(hidden)]
#[macro_export]
macro_rules! __markup_format {
    ($($input:tt)*) => {
        $crate::__format_with!($crate::markup::format, $($input)*)
    };
}

/// Turns a format string that has only regions into a string literal with ANSI escapes.
///
/// It suits a `const`, and clap's `after_help`, which strips the escapes where they do not belong.
///
/// ```
/// const USAGE: &str = stylish::ansi::literal!("{(bold)}Usage:{/} app");
/// assert_eq!(USAGE, "\x1b[1mUsage:\x1b[0m app");
/// ```
#[cfg(feature = "ansi")]
#[doc(hidden)]
#[macro_export]
macro_rules! __ansi_literal {
    ($format:expr $(,)?) => {
        $crate::__private::literal!(ansi $format)
    };
    ($($input:tt)*) => {
        ::core::compile_error!("`literal!` takes a format string and nothing else")
    };
}

/// Turns a format string that has only regions into a string literal without its styles.
///
/// ```
/// const USAGE: &str = stylish::plain::literal!("{(bold)}Usage:{/} app");
/// assert_eq!(USAGE, "Usage: app");
/// ```
#[cfg(feature = "plain")]
#[doc(hidden)]
#[macro_export]
macro_rules! __plain_literal {
    ($format:expr $(,)?) => {
        $crate::__private::literal!(plain $format)
    };
    ($($input:tt)*) => {
        ::core::compile_error!("`literal!` takes a format string and nothing else")
    };
}
