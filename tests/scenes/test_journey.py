import mcc
from mcc.scenes.spectra.journey import Journey


def test_an_answer_from_a_spectrum_names_a_message_that_could_hide_in_it():
    code, sent = mcc.Code(2, 8), (181, 222)
    peaks = code.mix(sent).counts.keys()
    (hidden,) = (x for x in range(256) if x not in sent and code.mix([x]).counts.keys() <= peaks)
    frame = Journey(sent, 1, as_characters=False, levels=[0]).close_up(0)
    assert f"Message {hidden} could be there too, unseen." in frame.words
