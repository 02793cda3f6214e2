//! Eight threads print at once. Each line comes out whole, in its own colour.

use stylish::Color;

fn main() {
    std::thread::scope(|scope| {
        for (worker, color) in Color::NAMED.into_iter().skip(1).take(8).enumerate() {
            scope.spawn(move || {
                for job in 0..200 {
                    let name = stylish::format_args!("worker {worker}");
                    if job % 2 == 0 {
                        stylish::println!("{name:(fg=color$)s} finished job {job:(bold)}");
                    } else {
                        stylish::writeln!(
                            stylish::stdout(),
                            "{name:(fg=color$)s} finished job {job:(bold)}"
                        )
                        .expect("standard output is open");
                    }
                }
            });
        }
    });
}
