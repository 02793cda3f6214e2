//! Gives a back end a type of its own, so that it can have its own constructor and options.

/// Completes `struct Name<W>(FmtWriter<_, W>)` with `get_ref`, `get_mut`, `write_fmt`, `finish`
/// and [`Write`](crate::fmt::Write).
#[macro_export]
macro_rules! fmt_back_end {
    ($name:ident) => {
        impl<W> $name<W> {
            /// The underlying writer.
            pub fn get_ref(&self) -> &W {
                self.0.get_ref()
            }

            /// The underlying writer. What is written to it directly lands in the open style.
            pub fn get_mut(&mut self) -> &mut W {
                self.0.get_mut()
            }
        }

        impl<W: ::core::fmt::Write> $name<W> {
            /// Writes `args`, then closes the style. This is what `write!` calls.
            pub fn write_fmt(&mut self, args: $crate::Arguments<'_>) -> ::core::fmt::Result {
                self.0.write_fmt(args)
            }

            /// Closes the open style and link, and returns the underlying writer.
            pub fn finish(self) -> ::core::result::Result<W, ::core::fmt::Error> {
                self.0.finish()
            }
        }

        impl<W: ::core::fmt::Write> $crate::Write for $name<W> {
            fn write_str(&mut self, s: &str, style: $crate::Style) -> ::core::fmt::Result {
                $crate::Write::write_str(&mut self.0, s, style)
            }

            fn write_fmt(&mut self, args: $crate::Arguments<'_>) -> ::core::fmt::Result {
                self.0.write_fmt(args)
            }

            fn set_link(&mut self, url: ::core::option::Option<&str>) -> ::core::fmt::Result {
                $crate::Write::set_link(&mut self.0, url)
            }

            fn close_style(&mut self) -> ::core::fmt::Result {
                $crate::Write::close_style(&mut self.0)
            }

            fn passes_escapes(&self) -> bool {
                $crate::Write::passes_escapes(&self.0)
            }

            fn accepted_escapes(&self) -> ::core::option::Option<$crate::backend::Escapes> {
                $crate::Write::accepted_escapes(&self.0)
            }
        }
    };
}

/// Completes `struct Name<W>(IoWriter<_, W>)` with `get_ref`, `get_mut`, `write_fmt`, `finish` and
/// [`io::Write`](crate::io::Write).
#[cfg(feature = "std")]
#[macro_export]
macro_rules! io_back_end {
    ($name:ident) => {
        impl<W> $name<W> {
            /// The underlying writer.
            pub fn get_ref(&self) -> &W {
                self.0.get_ref()
            }

            /// The underlying writer. What is written to it directly lands in the open style.
            pub fn get_mut(&mut self) -> &mut W {
                self.0.get_mut()
            }
        }

        impl<W: ::std::io::Write> $name<W> {
            /// Writes `args`, then closes the style. This is what `write!` calls.
            pub fn write_fmt(&mut self, args: $crate::Arguments<'_>) -> ::std::io::Result<()> {
                self.0.write_fmt(args)
            }

            /// Closes the open style and link, and returns the underlying writer, not flushed.
            ///
            /// With a sink that may block, repeat `close_style` until it succeeds first: an error
            /// here drops the writer.
            pub fn finish(self) -> ::std::io::Result<W> {
                self.0.finish()
            }
        }

        impl<W: ::std::io::Write> $crate::io::Write for $name<W> {
            fn write(&mut self, buf: &[u8], style: $crate::Style) -> ::std::io::Result<usize> {
                $crate::io::Write::write(&mut self.0, buf, style)
            }

            fn flush(&mut self) -> ::std::io::Result<()> {
                $crate::io::Write::flush(&mut self.0)
            }

            fn write_fmt(&mut self, args: $crate::Arguments<'_>) -> ::std::io::Result<()> {
                self.0.write_fmt(args)
            }

            fn set_link(&mut self, url: ::core::option::Option<&str>) -> ::std::io::Result<()> {
                $crate::io::Write::set_link(&mut self.0, url)
            }

            fn close_style(&mut self) -> ::std::io::Result<()> {
                $crate::io::Write::close_style(&mut self.0)
            }

            fn passes_escapes(&self) -> bool {
                $crate::io::Write::passes_escapes(&self.0)
            }

            fn accepted_escapes(&self) -> ::core::option::Option<$crate::backend::Escapes> {
                $crate::io::Write::accepted_escapes(&self.0)
            }

            fn ignores_style(&self) -> bool {
                $crate::io::Write::ignores_style(&self.0)
            }
        }
    };
}
