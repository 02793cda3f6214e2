//! When an image is written, and when it is refused.

use std::io::{self, ErrorKind};

use stylish::Style;
use stylish::io::Write;
use stylish::svg::Image;

use crate::picture::{finish, image, rows};

const PLAIN: Style = Style::new();

#[test]
fn nothing_is_written_before_the_end_and_dropping_is_an_end() {
    let mut file = Vec::new();
    let mut image = Image::new(&mut file);
    stylish::writeln!(image, "kept").unwrap();
    image.flush().unwrap();
    assert!(image.get_ref().is_empty());
    drop(image);
    assert_eq!(rows(str::from_utf8(&file).unwrap()), ["kept"]);
}

#[test]
fn finishing_resumes_after_a_fault() {
    /// Fails in every other call, and takes seven bytes in the rest.
    struct Fitful(Vec<u8>, bool);

    impl io::Write for Fitful {
        fn write(&mut self, buf: &[u8]) -> io::Result<usize> {
            self.1 = !self.1;
            if self.1 {
                return Err(ErrorKind::WouldBlock.into());
            }
            self.0.write(&buf[..buf.len().min(7)])
        }

        fn flush(&mut self) -> io::Result<()> {
            Ok(())
        }
    }

    let (mut fitful, mut healthy) = (Image::new(Fitful(Vec::new(), false)), image());
    stylish::write!(fitful, "日本").and(stylish::write!(healthy, "日本")).unwrap();
    while let Err(error) = fitful.try_finish() {
        assert_eq!(error.kind(), ErrorKind::WouldBlock);
    }
    let late = fitful.write(b"a", PLAIN).unwrap_err();
    assert_eq!(late.to_string(), "the SVG image is already finished");
    assert_eq!(fitful.finish().unwrap().0, finish(healthy).into_bytes());
}

#[test]
fn text_up_to_the_limits_is_drawn() {
    let mut image = image();
    image.write_all(("a".repeat(2_000) + &"\n".repeat(10_000)).as_bytes(), PLAIN).unwrap();
    assert_eq!(rows(&finish(image)).len(), 10_000);
}

#[test]
fn past_a_limit_every_call_fails_and_nothing_is_written() {
    let long_link = format!("https://a/{}", "a".repeat(1 << 20));
    for (link, text, limit) in [
        (None, "\n".repeat(10_001), "more than 10000 rows"),
        (None, "日".repeat(1_001), "a line of more than 2000 columns"),
        (Some(long_link.as_str()), "a\n".repeat(17), "more than 16 MiB of markup"),
    ] {
        let mut file = Vec::new();
        let mut image = Image::new(&mut file);
        image.set_link(link).unwrap();
        let error = image.write_all(text.as_bytes(), PLAIN).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::FileTooLarge);
        let message = format!("too large for an SVG image: {limit}; `html` has no such limit");
        assert_eq!(error.to_string(), message);
        assert_eq!(image.write(b"a", PLAIN).unwrap_err().to_string(), message);
        assert_eq!(image.try_finish().unwrap_err().to_string(), message);
        drop(image);
        assert!(file.is_empty());
    }
}

#[test]
fn a_row_that_never_ends_or_widens_is_refused_too() {
    let mut image = image();
    let styles = [PLAIN, PLAIN.bold()].into_iter().cycle().take(1 << 20);
    let mut results = styles.map(|style| image.write_all("\u{301}".as_bytes(), style));
    assert_eq!(results.find_map(Result::err).unwrap().kind(), ErrorKind::FileTooLarge);
}

#[test]
fn a_sink_that_claims_more_than_it_was_given_gets_the_image_once() {
    struct Boastful(Vec<u8>);

    impl io::Write for Boastful {
        fn write(&mut self, buf: &[u8]) -> io::Result<usize> {
            self.0.extend_from_slice(buf);
            Ok(buf.len() + 1)
        }

        fn flush(&mut self) -> io::Result<()> {
            Ok(())
        }
    }

    let mut image = Image::new(Boastful(Vec::new()));
    image.try_finish().unwrap();
    assert_eq!(image.finish().unwrap().0, Image::new(Vec::new()).finish().unwrap());
}
