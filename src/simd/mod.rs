//! Running one formula on several doubles at a time, with the same bits at every width.

pub mod column;
pub mod dispatch;
pub mod lanes;
mod permute;
pub mod pick;
pub mod points;
mod transpose;
