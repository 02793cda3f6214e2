//! The cost of one line, appended to a reused buffer.
//!
//! An argument picks the rows whose title contains it. A second one picks a single contender and
//! runs it 100,000 times with no timing, for a profiler.

mod row;
mod shapes;
mod the_line;

fn main() {
    let mut args = std::env::args().skip(1);
    let (filter, profiled) = (args.next().unwrap_or_default(), args.next());
    for row in the_line::rows().into_iter().chain(shapes::rows()) {
        match &profiled {
            _ if !row.title.contains(&filter) => {}
            Some(name) => row.repeat(name),
            None => row.report(),
        }
    }
}
