//! The methods that every adapter has.

use crate::fmt::{self, Arguments};

/// Lets one adapter have inherent methods over both kinds of writer. `Kind` is inferred, as the
/// error type of whichever `Write` trait the adapter implements.
pub trait EitherWrite<Kind> {
    /// `Write::write_fmt`.
    fn write_arguments(&mut self, args: Arguments<'_>) -> Result<(), Kind>;

    /// `Write::close_style`.
    fn close(&mut self) -> Result<(), Kind>;
}

impl<W: fmt::Write> EitherWrite<fmt::Error> for W {
    fn write_arguments(&mut self, args: Arguments<'_>) -> fmt::Result {
        self.write_fmt(args)
    }

    fn close(&mut self) -> fmt::Result {
        self.close_style()
    }
}

#[cfg(feature = "std")]
impl<W: crate::io::Write> EitherWrite<std::io::Error> for W {
    fn write_arguments(&mut self, args: Arguments<'_>) -> std::io::Result<()> {
        self.write_fmt(args)
    }

    fn close(&mut self) -> std::io::Result<()> {
        self.close_style()
    }
}

macro_rules! common_methods {
    () => {
        /// The underlying writer.
        pub fn get_ref(&self) -> &W {
            &self.inner
        }

        /// The underlying writer. What is written to it directly bypasses the adapter.
        pub fn get_mut(&mut self) -> &mut W {
            &mut self.inner
        }

        /// Writes `args`, then closes the style. This is what `write!` calls.
        ///
        /// `E` is `fmt::Error` or `io::Error`, whichever the underlying writer has.
        pub fn write_fmt<E>(&mut self, args: $crate::fmt::Arguments<'_>) -> Result<(), E>
        where
            Self: $crate::adapter::common::EitherWrite<E>,
        {
            $crate::adapter::common::EitherWrite::write_arguments(self, args)
        }

        /// Closes the open style and link, and returns the underlying writer.
        pub fn finish<E>(mut self) -> Result<W, E>
        where
            Self: $crate::adapter::common::EitherWrite<E>,
        {
            $crate::adapter::common::EitherWrite::close(&mut self)?;
            Ok(self.inner)
        }
    };
}

pub(super) use common_methods;
