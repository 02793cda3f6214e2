//! The methods that all built-in back ends have in common.

/// Completes a `fmt` back end: a tuple struct around an `Encoded<_, Direct<W>>`.
#[doc(hidden)]
#[macro_export]
macro_rules! __fmt_back_end {
    ($name:ident) => {
        impl<W> $name<W> {
            /// The underlying writer.
            #[inline]
            pub fn get_ref(&self) -> &W {
                &self.0.output.0
            }

            /// The underlying writer. What is written to it directly lands in the open style.
            #[inline]
            pub fn get_mut(&mut self) -> &mut W {
                &mut self.0.output.0
            }
        }

        impl<W: ::core::fmt::Write> $name<W> {
            /// Writes `args`, then closes the style. This is what `write!` calls.
            #[inline]
            pub fn write_fmt(&mut self, args: $crate::fmt::Arguments<'_>) -> ::core::fmt::Result {
                self.0.write_fmt(args)
            }

            /// Closes the open style and link, and returns the underlying writer.
            #[inline]
            pub fn finish(mut self) -> ::core::result::Result<W, ::core::fmt::Error> {
                self.0.close()?;
                Ok(self.0.output.0)
            }
        }

        impl<W: ::core::fmt::Write> $crate::fmt::Write for $name<W> {
            #[inline]
            fn write_str(&mut self, s: &str, style: $crate::Style) -> ::core::fmt::Result {
                self.0.write_str(s, &style)
            }

            #[inline]
            fn write_fmt(&mut self, args: $crate::fmt::Arguments<'_>) -> ::core::fmt::Result {
                self.0.write_fmt(args)
            }

            #[inline]
            fn set_link(&mut self, url: Option<&str>) -> ::core::fmt::Result {
                self.0.set_link(url)
            }

            #[inline]
            fn close_style(&mut self) -> ::core::fmt::Result {
                self.0.close()
            }
        }
    };
}

/// Completes an `io` back end: a tuple struct around an `Encoded<_, Outlet<W>>`. The braces hold
/// its own methods of the `Write` trait, `write` among them.
#[doc(hidden)]
#[macro_export]
macro_rules! __io_back_end {
    ($name:ident { $($own_methods:tt)* }) => {
        impl<W> $name<W> {
            /// The underlying writer.
            #[inline]
            pub fn get_ref(&self) -> &W {
                &self.0.output.inner
            }

            /// The underlying writer. What is written to it directly lands in the open style.
            #[inline]
            pub fn get_mut(&mut self) -> &mut W {
                &mut self.0.output.inner
            }
        }

        impl<W: ::std::io::Write> $name<W> {
            /// Writes `args`, then closes the style. This is what `write!` calls.
            #[inline]
            pub fn write_fmt(&mut self, args: $crate::fmt::Arguments<'_>) -> ::std::io::Result<()> {
                self.0.io_write_fmt(args)
            }

            /// Closes the open style and link, and returns the underlying writer, not flushed.
            ///
            /// With a sink that may block, repeat `flush` until it succeeds first: an error here
            /// drops the writer.
            #[inline]
            pub fn finish(mut self) -> ::std::io::Result<W> {
                self.0.io_close()?;
                Ok(self.0.output.inner)
            }
        }

        impl<W: ::std::io::Write> $crate::io::Write for $name<W> {
            $($own_methods)*

            #[inline]
            fn flush(&mut self) -> ::std::io::Result<()> {
                self.0.io_close()?;
                self.0.output.inner.flush()
            }

            #[inline]
            fn write_fmt(&mut self, args: $crate::fmt::Arguments<'_>) -> ::std::io::Result<()> {
                self.0.io_write_fmt(args)
            }

            #[inline]
            fn set_link(&mut self, url: Option<&str>) -> ::std::io::Result<()> {
                self.0.io_set_link(url)
            }

            #[inline]
            fn close_style(&mut self) -> ::std::io::Result<()> {
                self.0.io_close()
            }
        }
    };
}

/// Defines a back end's `format` function and its `To…String` trait.
#[doc(hidden)]
#[macro_export]
macro_rules! __string_output {
    ($name:ident, $(#[$fn_doc:meta])* fn format; $(#[$trait_doc:meta])* trait $to:ident::$method:ident;) => {
        $(#[$fn_doc])*
        ///
        /// # Panics
        ///
        /// If a value's formatting returns an error, as `std::format!` does.
        #[inline]
        pub fn format(args: $crate::fmt::Arguments<'_>) -> ::alloc::string::String {
            let mut out = $name::new(::alloc::string::String::with_capacity(args.estimated_len()));
            out.write_fmt(args).and_then(|()| out.finish()).expect($crate::__private::FORMAT_FAILED)
        }

        $(#[$trait_doc])*
        pub trait $to {
            /// Formats the value with this back end.
            fn $method(&self) -> ::alloc::string::String;
        }

        impl<T: $crate::fmt::Display + ?Sized> $to for T {
            fn $method(&self) -> ::alloc::string::String {
                $crate::__private::with_arguments(&self, format)
            }
        }
    };
}

/// Calls a method of an `Output`, with the length of the text known to the compiler if it is one of
/// those listed. For a sink in memory, that makes the copy a move or two rather than a call.
#[doc(hidden)]
#[macro_export]
macro_rules! __write_by_length {
    ($out:ident.$method:ident($text:expr), [$($len:literal),*]) => {{
        let text: &str = $text;
        match text.len() {
            0 => Ok(()),
            $($len => $out.$method(&text[..$len]),)*
            _ => $out.$method(text),
        }
    }};
}
