//! Answers one request natively.

fn main() {
    let request: Vec<String> = std::env::args().skip(1).collect();
    println!("{}", benchmarks::answer(&request.join(" ")));
}
