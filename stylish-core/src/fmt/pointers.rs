//! The two traits, through references and smart pointers.

use core::fmt::Result;

use stylish_style::Style;

use super::traits::{Arguments, Display, Formatter, Write};

macro_rules! display {
    ($($pointer:ty),*) => {$(
        impl<T: Display + ?Sized> Display for $pointer {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result {
                T::fmt(self, f)
            }
        }
    )*};
}

display!(&T, &mut T);
#[cfg(feature = "alloc")]
display!(alloc::boxed::Box<T>, alloc::rc::Rc<T>);
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
display!(alloc::sync::Arc<T>);

macro_rules! write {
    ($pointer:ty) => {
        impl<W: Write + ?Sized> Write for $pointer {
            fn write_str(&mut self, s: &str, style: Style) -> Result {
                W::write_str(self, s, style)
            }

            fn write_char(&mut self, c: char, style: Style) -> Result {
                W::write_char(self, c, style)
            }

            fn write_fmt(&mut self, args: Arguments<'_>) -> Result {
                W::write_fmt(self, args)
            }

            fn set_link(&mut self, url: Option<&str>) -> Result {
                W::set_link(self, url)
            }

            fn close_style(&mut self) -> Result {
                W::close_style(self)
            }

            fn passes_escapes(&self) -> bool {
                W::passes_escapes(self)
            }
        }
    };
}

write!(&mut W);
#[cfg(feature = "alloc")]
write!(alloc::boxed::Box<W>);
