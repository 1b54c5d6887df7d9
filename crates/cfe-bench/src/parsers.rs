pub use cfe_bench_peers::json::logos::{tree as json_owned, validate as json_validate};
pub use cfe_bench_peers::paper::*;
