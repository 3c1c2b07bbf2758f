//! What happens between curves in a plane: where they meet, regions and offsets, fillets, and arcs for a machine.
//!
//! Features below the tolerance are removed at four points, each of which sees something that the others cannot:
//!
//! | Where | What it removes | Why there |
//! |---|---|---|
//! | `offset::tidy` | Tiny segments, handles and hooks along one curve | They hardly move the curve, but would turn a mitre or a cap any way |
//! | `overlay::weld` | The gap between two stretches that run together | Shared and retraced edges must cancel exactly, and no count of chords could tell them apart |
//! | `overlay::rebuild` | Loops of the result that are thinner than the weld's gap, and stretches as short as rounding | The exact overlay makes these itself, where several curves cross in nearly one place |
//! | `offset::sides` | Short breaks in a path on one side of a curve, and tiny paths | They appear only when the other side is cut away |
//!
//! `offset::slips` removes nothing. It tells whether the loops that a closed curve makes by crossing itself are small
//! enough to ignore, so that the curve still has an inside.

pub mod arcs;
mod arrangement;
pub mod combine;
pub mod contains;
mod drawing;
mod fillet;
mod intersect;
mod loops;
pub mod offset;
mod overlay;
pub mod region;
mod shape;
mod units;
