//! The worth of each line, by its form and by the lines above it.

use crate::forms::Worth;
use crate::line::Line;

pub(crate) fn weigh(lines: &[&Line]) -> Vec<Worth> {
    let mut worths: Vec<_> = lines.iter().map(|line| Worth::of(line.words())).collect();
    for at in 1..lines.len() {
        let (above, line) = (lines[at - 1], lines[at]);
        let is_inside = line.indent() > above.indent();
        if worths[at - 1] == Worth::Frame && line.words().iter().all(|byte| b"~^".contains(byte)) {
            worths[at] = Worth::Noise;
        } else if is_inside && is_python_frame(above) {
            // Python prints the source of a frame below its place.
            worths[at] = Worth::Frame;
        } else if is_inside && above.words().ends_with(b")") && is_go_frame(line) {
            // Go prints the function above it.
            worths[at - 1] = Worth::Noise;
        }
    }
    let mut appendix_indent = None;
    for (line, worth) in lines.iter().zip(&mut worths) {
        if *worth == Worth::Appendix {
            appendix_indent = Some(line.indent());
        } else if *worth != Worth::Noise {
            appendix_indent.take_if(|indent| line.indent() <= *indent || line.kind().is_error());
        }
        if appendix_indent.is_some() {
            *worth = Worth::Noise;
        }
    }
    worths
}

pub(crate) fn is_python_frame(line: &Line) -> bool {
    line.words().starts_with(b"File \"")
}

fn is_go_frame(line: &Line) -> bool {
    line.words().starts_with(b"/") && line.words().windows(4).any(|bytes| bytes == b".go:")
}
