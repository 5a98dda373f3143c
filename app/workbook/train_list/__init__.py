"""What a list of trains means, in our layout or a company's: a row for each train, and what was left out.

`TrainList` takes a table apart, `interpret` runs the steps on its rows, and the result is a table again.
"""

from app.workbook.account import Account, Fate
from app.workbook.train_list.known import Known
from app.workbook.train_list.rewriting import with_a_row_for_each_train
from app.workbook.train_list.rows import ListRow, TrainList
from app.workbook.train_list.steps import interpret, own_list

__all__ = [
    "Account",
    "Fate",
    "Known",
    "ListRow",
    "TrainList",
    "interpret",
    "own_list",
    "with_a_row_for_each_train",
]
