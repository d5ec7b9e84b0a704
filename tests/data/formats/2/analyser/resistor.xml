<?xml version="1.0" encoding="UTF-8"?>
<dcc:digitalCalibrationCertificate xmlns:dcc="https://ptb.de/dcc" xmlns:si="https://ptb.de/si" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="https://ptb.de/dcc https://ptb.de/dcc/v3.2.1/dcc.xsd" schemaVersion="3.2.1">
  <dcc:administrativeData>
    <dcc:dccSoftware>
      <dcc:software>
        <dcc:name>
          <dcc:content lang="en">fourtp</dcc:content>
        </dcc:name>
        <dcc:release>v0.1.0</dcc:release>
      </dcc:software>
    </dcc:dccSoftware>
    <dcc:refTypeDefinitions>
      <dcc:refTypeDefinition>
        <dcc:name>
          <dcc:content lang="en">fourtp's refTypes</dcc:content>
        </dcc:name>
        <dcc:namespace>fourtp</dcc:namespace>
        <dcc:link>docs/certificates.md</dcc:link>
      </dcc:refTypeDefinition>
    </dcc:refTypeDefinitions>
    <dcc:coreData>
      <dcc:countryCodeISO3166_1>CH</dcc:countryCodeISO3166_1>
      <dcc:usedLangCodeISO639_1>en</dcc:usedLangCodeISO639_1>
      <dcc:mandatoryLangCodeISO639_1>en</dcc:mandatoryLangCodeISO639_1>
      <dcc:uniqueIdentifier>DEMO-R-2</dcc:uniqueIdentifier>
      <dcc:receiptDate>2026-10-28</dcc:receiptDate>
      <dcc:beginPerformanceDate>2026-11-05</dcc:beginPerformanceDate>
      <dcc:endPerformanceDate>2026-11-05</dcc:endPerformanceDate>
      <dcc:performanceLocation>laboratory</dcc:performanceLocation>
      <dcc:issueDate>2026-11-10</dcc:issueDate>
      <dcc:reportAmendedSubstituted>
        <dcc:typeOfChange>substituted</dcc:typeOfChange>
        <dcc:replacedUniqueIdentifier>DEMO-R-1</dcc:replacedUniqueIdentifier>
      </dcc:reportAmendedSubstituted>
    </dcc:coreData>
    <dcc:items>
      <dcc:item>
        <dcc:name>
          <dcc:content lang="en">Four-terminal-pair resistor: Demo 1 kΩ</dcc:content>
        </dcc:name>
        <dcc:description>
          <dcc:content lang="en">SIMULATED DATA</dcc:content>
        </dcc:description>
        <dcc:manufacturer>
          <dcc:name>
            <dcc:content lang="en">Example maker</dcc:content>
          </dcc:name>
        </dcc:manufacturer>
        <dcc:model>Simulated coaxial resistor</dcc:model>
        <dcc:identifications>
          <dcc:identification refType="fourtp_serialNumber">
            <dcc:issuer>manufacturer</dcc:issuer>
            <dcc:value>DEMO-R1K</dcc:value>
            <dcc:name>
              <dcc:content lang="en">Serial number</dcc:content>
            </dcc:name>
          </dcc:identification>
        </dcc:identifications>
      </dcc:item>
    </dcc:items>
    <dcc:calibrationLaboratory>
      <dcc:contact>
        <dcc:name>
          <dcc:content lang="en">Example laboratory</dcc:content>
        </dcc:name>
        <dcc:eMail>laboratory@example.org</dcc:eMail>
        <dcc:location>
          <dcc:street>Example street 1</dcc:street>
          <dcc:postCode>0000</dcc:postCode>
          <dcc:city>Example city</dcc:city>
          <dcc:countryCode>CH</dcc:countryCode>
        </dcc:location>
        <dcc:descriptionData refType="fourtp_logo">
          <dcc:name>
            <dcc:content lang="en">Logo</dcc:content>
          </dcc:name>
          <dcc:fileName>logo.png</dcc:fileName>
          <dcc:mimeType>image/png</dcc:mimeType>
          <dcc:dataBase64>iVBORw0KGgoAAAANSUhEUgAAAeAAAADICAIAAAC/PqUtAAAloUlEQVR4nO3df1QTZ74/8GFIAyIkqBARIV6sgpZg9QJaBXt3BdRrj7WLFvG49bbqsteuxx9Hv/jtWXt6rO7d1db643jrva66/dp6VKrcqqcuKnp7qtitmGolVEULa0BEfpVEpCEbhu8fs5uOk+TJzDOTmSfh8/qr0Enm4RHeeeYzzzxPWH9/PwUAAIA8tNoNAAAA4B0ENAAAEAoCGgAACAUBDQAAhIKABgAAQkFAAwAAoSCgAQCAUBDQAABAKAhoAAAgFAQ0AAAQCgIaAAAIBQENAACEgoAGAABCQUADAAChIKABAIBQENAAAEAoCGgAACAUBDQAABAKAhoAAAgFAQ0AAISCgAYAAEJBQAMAAKEgoAEAgFAatRsQKGHrTot9Sf/2uYFoCQAA4Anr7+9Xuw1SYWSxcJDaAAC1BGtABzSUfYGwBgAoKcgCWpVc9gRJDQBQQHAENCG57AmSGgAQOEQHNLG57AmSGgAgO0IDOoiimQtiGgAgI+ICOkijmQtiGgAgC4ICOgSimQtiGgAgEREBHWLRzAUxDQDApnJAh3A0c0FMAwAwqBbQAySauSCmAQCiqLNY0gBMZ2qg/tQAAGxKj6AhpCgYSgMAhFF0BA3pzIJ+AAAIoVxAQypxQW8AAPxSosQBYYQA5Q4AgC8BH0FDOqNB/wAAfAlsQEP6CAG9BADwKoABDbkjHPQVAMBToAIaEkcs6DEAAE9AAhqyBg/0GwCAS/6AhpSRAnoPAOAmc0BDvkgHfQgAYMkZ0JAscoGeBABQMgY0ZIq8oD8BAPI8SQhpEiCqPGc45j8uft/xRN73XPPi6B3z0rnfaWjvnrK7qu2J09dLRg+Lur4mVxcVIfwsTldf5o5LlpbHvg7Q0GF/WT09M0kv/D0pisp47wvEe7rVv/XzlLhoUe/MJbDbZ6UZKkqmiH1ze0/vsHfOuxj/f+ye/1I8eL8e8YO1MZGaqGfCR+oHjR8ePWXUkClJOrHdhT71/Akjjv9bltiGYZwIj9+O9UqGETSkc+CEcN+mxEXvLsxAHFDf0bP29G1R77nh89voJF2ZmyI2nRvau4WkM0VRu6vui3pnPGfvtJqbbGJfdbjqOyHpHDhtT5z1HT2Wlsdn77Tu/LJ+0cfm0b//39n7vj56o9np6lOxYYSTGtAhnCCECOEeLp6YOH/CCMQBB69aj95oFvhu5ibbnssNiANMCTHb544X0T6KosTE7qnaFrFvjufDqr+KOp5hmPerOwPTFknO3mld9LE5c8cljI+cAUJSQIdwdhAlhPv54KsZ8YO1iANWldfYe3r9vo/T1bfwkBkxSNTQYR8tmkTT4n7hGYY5bG4SeHB9R48yQXPoWqOQPnEru9lS39ETuPZIZGl5/MKuS2tP1qrdEBKps6MKACxdVAS60NH2xLn00xq/77Ph89voouHumSPFFjcoirre/BhRJfckdmyLx8X0H676TvjxH11tDFxjZOFi+nd+Wb/s2LdqN4Q4+AEdwsM6AoVwb/stdJy4+RBd6DA32XZ+WY84YFaa4dd5z2O0TWzgnq5tUaai+n51J8MwQo5saO8+e6c10O2RxcGr1r3nr6vdCrJgBnQI5wWxQrjPpRQ67D29RYeuIV6rocP2FqaLLW6w73zomrixZ9sTZ7nlkdgTYajv6Cm7KajkveXC94FujIxWnXvQ0N6tdisIghPQIZwUhAvVnpdS6Fh7+ja6wLp75ki82W9n6jowZj4oVk8QciKMzxh1uZh+ZSbDBAuN2g0AQUbG2aZcxRMTz99pO3jV6usAttBRPDGR+82jN5oRL6EoalaaYUXBJLwm4UXthbttDe3dUiZEC3T2TqvfEyk/u87z14NhmG7H3+52Oq7eqn/nUqvfmv5hc9PWl8ZpNeGBbKYkAfoT8Er0CDpUB3HBIoT7f8fccaOHRSEOWFVew73+tff0/vbMLcTx8YO1ewtFPxrAQpduNXSYr//lYvorrt/FO6lY6MEmIbPraJrWRUVkJulXFEy6939/NivNgD6+7YmzpgWqHH8nbgRNfjpo6LBxhujJxiG6SM2UUUPGxg0eGhlOUdSwqGcitRoNHeZi+h1OV0fP3yiK6nT03W1/8vX9H+wO11XrD7dbu9WdzC9Q2LrTIbmToS4qomxJVtaOL30d0PbEuaK81v0cnf/iRmEG9kgWHbK7Z45cde6Br9+WD2/YVhTgnVacPZcbNhWM8fWwJYGz63RREaeWZo3f9gW6YZ+YmzCm3ISkUChxaOiwvLHx81K0k8ePzkiIRl8caWlKqwlnf6dTKCozSe++ana6+mpauq/eqj/Z4Lxwty0owjrEZCbpl042IqoWZ++0soUOIcUNXj1ElO3VP/j6Xxo6bHHOcxea+07cfOj1AEvLY3OTTd6IMSXEeD7QyM6381XD8VWimZVmUHFeh1YTvj576JsVqIC2O1yKtYdwIkocBA6fZ6UZjryW2bGpoKJkyoqCSZlJeimlK60mnL0QqyiZ0rGp4MhrmX4vx9RC4L+FXPbON/ktdJibbKvKUZOjpRQ3KIoyN9kQs6rzxsbroiIWPI9K/08EP94i0G8LUr1+39cHia8STfxg7bwU1IQZBUwePxp9wAObQ5mWkC8oH1TR0GFrXhxd/9bPK0qmFE9MFLWejkC6qIjiiYkVJVPq3/r50slGRM0RyEurCS9bkoXo8LYnzhd2XULfa5JS3KD8TX9+fXIyRVGFpuGIRh42NwmcpyzQlCSdKSHG8/vfdzzxOkncV3l6cWbSkPjhMjYMA1t1BEIIDWhChmxsNHdsKtgxL12BG+UURaXERR9Y+HzHpgLSYpqQf5FAyEzSr8xNQRyArj7NnzBCSnHD6eo77XtVDQ0dNid1GEVRWk34PFOCr8PanjgFzlMWztcg2rOUYe/p9bosiYYOW5UzSt5WYeh0wOpIQgXTCHpWmqFuw892zEsPxJAZTRcVcWDh839ZPZ3YokeI2frSOK8DRr/iB2sPvoqaUu1XueURYng+z5Tg/vVDVzmOfyt0mSeBCk3DvT7Ow863437H1+y6eaYEZYY1aFdvoR77pChqpD5SmZaQT9BNQtUHaxo6bPfMkdgTWuWSmaSvKJmy9/x1xB18JakynePEzYdifx8wVsLVasI/WjTphV2XxPbz7sIMiZ/f6GDlhjKbmL7S/KSlxd7TK+NgQqsJX5yZ5PWh9t1V97k97Ksw/VbeWLkag83p6vM7+S9rqJzVIdkp8yfACoIR9LPDBv9l9XTV09ltRcGkv6yejr6RBaTzW+jwtHSyUUpxg6Ioe0/vSQuqvlFo+qmAq9WEz033WeVwMf1n6jqkNMbTqpxRXutsh81N7kfhj95o9nqH05QQo/rcNXtP78sHr/md/Of3LuLA4T+g1R0+mxJivlmTo/ovFk9mkv76mly8a3B5qX5xE1CiCh3xg7U75o6TeEb0o3fzTAm8aUIFafGId5P9se+UuGivhe+2J073+na+TuqrhK0Ae0+vucm29/z1MX/4wu8Mv/jB2owE9eswhCB6HvSsNMOppVlkPvSpi4qo+s3Uok9uBMtSYcFIVKFDenGDoqgPb6AWdPYsOqOrHEKexhbrrbyxXudfs0/HIGbXccf+gYNx+c+zODOJzD95VfgZQas4QCM5nVnsY1Gq3zYM7UH00MjwIYOe8XuYhg4bGzdY4rnQu1t5zTh0lYMKwD5YmUl6r1cV7NMxiNl1JP8puREyz4QchNagTQkxhKczS6sJL/vlRBJqHaFqRXmtkCXzXUz/60euS1yLGR2mc9P59Q3Wmzn/hHhVIPbB8lWs+O2Z2173fwmi1MNeejBUoQJaraHZ6GFRVb+ZSn46s3RREafeyFL3nmGoDqKP3mgWXkGytDze8Lm4TWa5/O5u5avcPCkxBrGYdSD2wULMt/P6YUbI7Dq/lk42kjMXgBDE1aA1dFjZkixZJifZe3rP1HWcv9P2wOa429792OH64ce/DRn0TEykZmxcNLv3+5zUYdLPlRIXXbYkC2NOGEBoaO9+7fA3ol6y53LDLzOT8G4po3e3ih+sLZrgvZRB0/Tc9ATEwiAfVv31wEKc/Vx8Qcy384qE2XVoGjpsZW4K3kS00EZcQOPtHcfT0N695cL3h641eiZm2xMnuwM8OzTT0GFLspI35j0rcYiRmaTfPXPkmxUyr8BAIMUWw11RXiv2A8/F9C88ZP6u9F8wLr/Qj3fPTU9A7MnyZs4/IQL6dG2L02WS94pwVc6oPZcbhPQPCbPr0J4dNvjYkkzCG8lFxHrQqlw1S1leneV09a09WZu69YuDV61Cfn1dTP/Bq9bUrV+sPVkrsYL567znVbxhGGJVjr3nr+NNj/m+4wlGocPvziPoQjO6yhGIfbB8zbfzpOLsOr/Yxc6+K/2XIEpnhRE0gmb3jpPyDg3t3S//6RriRrwv7KbClXVtp97Iwh5K0zT9uznjYJ1S6Rrau1ede4D98p1f1ostdPjd3QqxSrUQH11tlPgEjSdf8+24FJtd55eGDjMOGRT1TPhI/SC2ujglSRcUlXF1ERTQK3NTpPyDNbR3T9ldJeSOvy+Wlsf5+76uLJmC3Qz24TfhxUHgiWGYl/90DRGXGjrs48X//NrhbxDHFB26dn1NrvC7C4HeSDAQ+2Cx8+3QwxHlZ9cpefk/EHgvcSh/vRw/WLupYAz2y+09vfn7vpaSzqz6jp78fV/72kBaiE0FY9AbVAdOaFQ5/vvCt+jQWZmbUjwxcffMkYhj6jt61p4WWuhA724liwDtg4UuXwTR7DrgCynzoBdnJmHPpmAYpuiTG3Lt7lPf0VP0yQ3sl+uiIhZnJsnSkgHI3GRDFzdMCTFbXxpHUdSKgknoiv/Bq1avCyV7UmYLQfQzinh8zbdjBcvsOoBAREBr6DApw+f/vvCtvCOgs3da956/jv1yXyvaADSnq+/1I9fRxY2PFk1yX7PvLUxHX6z89swtIRdDiN2tZMQ+6Sfve7Lz7Xz9X/Jn1wG/vAS08lfKS7KSsYfPEm8o+fLOpVbsQkdKXPSSrGR52yNQUFc5Nnx+229xg3vrLyUuenchaulnIYUO9O5W8pJ9HyzK92iA/Nl1QAgiRtDoOUxoWy58H4hZE21PnO+cv4f9cik/0cBkbrJ53QTEzV3c4CqemCix0IGe/iwv2ffBonzPt3tzIqRzKFB/FsfoYVHYH/UN7d3o6atSoPe0R2Mnxkq/aUkg7OXK6t/6ua+SqNjiBlfZLyeO+cMXiK5eVV7j63lR9O5WsmP3wZJ9vh3MmmAF4jdT3RNRJAT0y8jFwNB2V90P3KRjF9P/zvl7mPsg+Hv8F3D5LW4gni/VRUXsLsxY9LHZ12vbnjiXflrjNcXQu1tRFHVt7YuiRg8Mw4z9w/8i7lcf/7ZZ9oAGIYxf4lC+iDll1BC8F/pd3UY6KUuRoZdyD5ygK0MLKW78Og+1lkXxxMT5E0YgDjhx86HXQgd6d6vRw6ImJYpbp5CmafSAg90HS9R7goFM5Rq0e49kDOjVbWQhZSky7J9rQHG6+hYeMqOLG6feyEKsg8E6+GoGekbHqvIaXjKid7eiKOpl5PobPk+EnHociH2wQAhTOaDHGaKx528E4p64jGfRRUU8O0zqEvIhb8Pnt9GTKAQuEMwWOhAHsIUO7nfQu1tR/qLWl5S4aPT64IF+ahGEEpUDerIRs75BUVRlXZuMLfHl1qNu/wf5MHGkTsaWhB5zkw39WPysNAO6uMFVPDFx6WQj4gBeoQP95IgpIQb7KQ/0DAp2Hyy8dwYDjcoBjb2/OsMwt1uV+C2/cBf/YyA5dpCMLQkx9p7eokPXEAewi2eJKjLsmDsOvXPCqvIaNhzRu1tR0qapLc55Dv2kkuz7YIFQpXJAD4nHXGrrfmePMovGuZh+7PEO9v3PgWDt6dvop/Mxdj/SRUWULUHNOWt74lxRXkv5i0gNHbY45zlRp+Y1I28s6hZxIPbBAiEprL//qZhTeA6A2GlMbkdvNCNmVsnryGuZeFOjzE02ictU4unfPlf5kwIAZPfUCFr5GVpDIzHXQvyhTeYV0AMB+6eTKOhm2gEAvFK5xDEs6hm8F9b1KLekZ1B8GAAAQo/KAR2pVf9RRr+wPwywP34AAIBSPaAV3u5BYUHx8QMAIJbKAS374l5EcThdajcBABDEVA7obsff1G2AEKlRIbgoHQCAfCoHdEcPZkAHRWhi/3QAAECpHtDYsJ9wUfJcnY4+eVsCABhQVA5o7AgbG6fcOkTY57rbrtBeSgCAkKRyQGNHmJLPgIwdGon3QphADQCQQuWA/vo+5obKKXHR6PV/5RI/WIu9IOq1zmCtIAEASKBygkhZzPOfk2Lla4hPLz6Lv+7+A5tDxpYAAAYalQP6m6Yu7KnQ81KUGEHnJWLWUpyuPilLlQIAgMoB3fbEeb0ZtSwvwuTxo+VtjFezJ43Fe2FNS7cyC6ICAEKV+kVS7D2lMpP0gd5TSsq2GsrsyAUACGHqB7SUnavmpgd2NrSUbTWU2ZELABDC1A9oS8tj7J2zV+WMQu8tJIWUbTXMTTb0jkoAAODXUwGt1k4cH1b9Fe+FKXHRS7KSZW3LT5ZkJWNPsPv9hbvyNkYU2FEFgNBAxHqYh6417pg7Di8NN+Y9e+hao+y34zR02Ma8Z/Fe29DefdIS9JvO/epXv7LZ/n5lExkZeejQIRUb09XVVVJS4v4yNTV1y5YtKrYHAGWoX+KgKMrF9K89fRvvtSlx0StzU+RtD0VRK3NTsG8PbrnwPczfAABIR0RAUxR16FojdiV6U8EYeZ8qjB+s3VQwBu+15ibbwatWGRsDABiwiChxUBTlYvpfP3L923Uv0rTozwxdVMTuwgwZN/neXZiBV29hGOb1I9flagYAKiouLnY/RKbX6//4xz+q256BiZQRNEVRlpbH607fwntt8cTEpZONsjRjzYujiycm4r123elbMHkDACAXggKaoqidX9YfvdGM99q9802mhBiJDZiVZtj60ji81x690bzzy3qJDQAAADd+QKs+Q+u1w9/gFaO1mvCq30wdPSwK+9TPDhtc9suJePvYmptsrx3+BvvUMlL9XxAAIBeyRtAURbmY/hd2XcLLaF1URGXJFLwbhqOHRZ0vmYxXej56o/mFXZdg5gYAQF7EBTT1j4zGq3WkxEV/vSpHbK3DlBBTWTIFb17d0RvNrx3+BtIZACA7EgOaoigX07/oY/Pak7VOl+g9sVLios1rp695cbSQp8A1dNiaF0eb107HSGenq2/tydpFH5shnQEAgeBlml3/9rlh604r3xRPO7+sr6xrO/VGltj01GrCd8xLP1376PsOP1tqjTNE75iXjtE2c5Pt9SPXSZuzoXoB2unqq7tz21JjsdttVqv10aNHvb29TqczJiYmIiIiNjbWZMowZZhS08bh1fq9slqtV658ZbHUdHV12e129nTDhw83mTKmTZtqNEqa3sO+eWOj9f79++yba7VanU43atSo5GSj9Pfn6urqqqg429hobWlpaWtrczqd7ES3999/39dZVOlwPIT3JJnUmQc9f8KI4/+Wpcqp5ZKZpK/5Pz8TePDsfV+fvdMayOaozN7Ta2249+czZ2pqahwOL/vIsE+Nt7a21tXVlZefMBgMubnTCxcskJganZ2dBw4cMJvNvG0fbDabzWarq6v77LP/yczMXLZs2dChQ8W+uaW29uiRI3V1dbzvOxwOh8PR2tpaXV1dXn4iNTW1eNEiU7qgj3lfz6x3dXWVlZVdvHhR4P4VAerwo0ePlZef8PpuRUVFvl5lMBj27NmDeFuietJqta5fv979pV6v/8+9/yX299Dp6lu+9A13z9M0vW3btkBEPykPqoCgdvST/1dZWSn8+NbW1vLyExZLzfr162NjY/FOaqmt3bVzp3vBEK8Yhqmurq6rq1u9Zo3Av3z2VWVln3722f8Iicu6urp3N23Kz89fvnw5xmNWFEVZrdbNmzejfxAeVTocA4E9aTQaU1NT3Z8WNput7s5t4b8brPLjx7mfi2PGjAnQwNx7L6h+pQwwBN2/Wl1d3caNGzs7OzFea7Vat23dKjDUbDbbtq1bLbW1Qg5mGGb79u3l5SdEbcZWWVm5fft2jFsmVqt148aNotIZm5QOx0BsTxYvWsT98uiRI2LPZbHUIN5QRjCCBnLS6/XZ2dk6nd6UYUocMYKm6ajoGIqiuu225ocPLTWWCxcquX9Cra2tH3zwwbvvvitqxPTjjz/u2rXLPYRhr9+nTZsaGzecoqiu9kdXrnxVXX21sbHR/RKHw7Fr58733nvP7/hx//791dXV3O/QND1jxoxpOTmJI0ZE6/Tsz3Klqop3HV1dXf3RwQPc626xP0hycnJ29uRp06bqdLqo6JiW5gf2x4//fOYM4h2U6XA8xPZkatq4yMhI98H37t3r7OwUXgSzWq3cco1er09Nw3y6zS8IaCADnU6fn58/e/ZsXxd6Q4cOHTp0qCk9vXDBgvLjx7nXvHV1dWVlnxYXLxR+Om7y5ufnv750GbeGqDMajUYjeyJuRdVms5WVlaH/7C21tbzSgcFgKC0t5f5c7p9l9uzZu3bt4jamsrJyWk6O8Otl92tpmn7llV8UFb3KzU32pF7fLUAdXly80P19iWtxkNyTWk14bm6uu3kMw5w7d174b2BFRQX3y7y8/MDdgPX5KRp018sDnLr/XsXFC0tKSoSU4bSa8OLiha+88gvuNy9fvoS3uXt+fn5JSYnXPw/2RIWF87nfrKysRBQ6nK6+/9q7l/sdg8Hw7rvv+vq5jEbj22+/bTAYuN/ctXOnvadXxM9AUTRNb3z77eLihcJHtWp1uEDk9+Ts2bO5X164UCmwQ5yuPt5lwbRpU0U1UhRC50GD0FZcvDA7O9v9ZWtr63e3RK+TlZycvHz5cvQxRUWvpqamcr+DqBjU3bnd2vrTZBuapktLS9FXvrGxsaWlpdw4sNlsZ059hm4Vzyuv/ELsTSqxZOlw4cjvSfZWIfdcAjuk7s5tbskoNTU1oPP2IKCBOhYufOqK0lJjEfsObyxd6negRNM0r6ZhNpt93SXj3SyaMWOGkL89o9E4Y8YM7neqq6/6fZWbXq8vXLBA+PHYpHe4cEHRk7w7e+havxvvRwvc7UEW6vcbqhzBIhj/pYxGo17/06bpvNvifiUnJ+ONldiCo+dhvDs/lMdVMALvyMbGRqtV6KYN2dnZyjxCIrHDhQuWnkxNG8ftEMQnt5vVar137577y4DeHmTBCBqoZvjw4e7/Fv53yMrOniz8YJMpg/tlY6OXc9kfP/VQaHJysvBLV6PRmJz81ObFV658JfC103JyBB4pnZQOFy5YelKrCc/Ly3d/6euTm9cYbqlagQ9XPwEdjEOzgSZ4/4244xeHwyFq6qspwyT8YN5tHM9H2iiKulJVxf0yLS1N+PtTHh8YXj8DvEoaOVLUiaSQ0uHCBVFPTps2lVslQ987ZRjmwoWn5qUIvzLABtPsgMwYhvnu1i1LjYVdCcFut7OrQ/i9S95ttwmfi2pMEbFpZELiSJqm3Q2w2WxdXV28CdG8EaVOp6fEMGWYuFP6WloEbeuu1+ulP9enTIcLF0Q9aTQax4wZ4/7AZu+d+iqdfXfrlpK3B1n+A5qctZOAJ6KGz/ae3jOnPuM9GSFcd3e3wLzQ6/WiVu7WasLj4uK48wrsdjvv77mrq4v7pagROkVRupinVri12+1CXhURgbP++E9nUarDRQmunixetOjdTZvcX/75zBlfAc27ixjo24MsGEEDeQhZGUMuGH+NvJfw6qQURfX2PjXllhcTYj32eH+vpAyflexwUYKrJ58bP16v17u70Ww2e15dURTV2dlpNv+0LbUCtwdZggJa9kH0iZsPCRmVW1oeE9ISDOQMny21tVs2bw7osw9cGAE9aNAg9AG8IIiOFrfCrU6n437JMIzT1Re4O0gKd7gowdWTNE3n5eW7iyoMw1RUnPV8qvDcufMK3x5kwQgaSGW1Wj3DwmAwTJgwgb2xnjhihCZycKRWo6HDuPdk3nvvPd5DWUAI6HB5zZxZwH0Uvrr6Ki+gGYa5fPkS9zsK3B5kCQ1oqESThpzh87Fjx7hhERkZWbphw3PjxwduOR7eRbQQP/74I/qAmJgYbrlAbH2WVyqlaTpwIyzlO1yUIOpJ1tChQzMzM90fXY2NjZbaWm4l+rtbt7g3MJS5Pcgi4l8UBK/Ozk7uoIym6dING0zp6ULCArt+ihHQfgujfovUosRIK7wiqNLhogRLT3L965w53C95MwVVuT3IEhHQ5AzZADn/Fry5/TNmzBC+rITfUa0vNptN1DI6Tldfe3s79zu8QiflcZdJ7JPQvBjyfH+5qNLhogRLT3I9N348d6mmy5cvu3/Burq6uLcHIyMjlbk9yIIRNJDEbn9qUCb8aS57T++DBw+wz2ttuOf/oH9oaX7ArQl4nTPLu2jl/Vx+8WJI7NMZwqnV4cIFS09y0TSdmzvd/aXD4XCv01RRcZb7y5Obm6vk7o7iApqcgdtARtS/Au+qWficKmvDPSmTEESNy3iPC/PWt2Pxku7OnTui2sNb1kfs0xnCKdbhWq1WRLM4gqUneWbOLOCWidzN4LVHsduDLNEjaKLSYQAivP+Fz6kSuHiYL6LWOeMtDJSc7OUODy/pRC3TY7VauYvNUwFeI5grcB3OLSWLKvoHaU+ytwrdX7LNttTWctuj5O1BFpQ4gJyaHz4Uchhv2j8G9la7kCN5K5DRND1zZoHnYbxF7yiPjTMQeEeKWh5IosB1ODegnU6n8IU7grQnKY9bhRUVFby7hUreHmThBDThg7gQRmDP80ajQioPDMN88MEH0h+y+NPBg37fhGGYffv2cQ/LzMz0NeuL9+d38eJFIUM/q9V68eJF7ndErbQnlmIdPmrUKO47tDSLqF8HRU968rxVePnyZfeXCt8eZGGOoAlMipBHZp/zVlo4c+Zz9KK6DMPs37/f63pyYjU2Nu7fvx99TFnZp7xz8UZJXKlp47h/nwzDbNu2jbeyBE9XV9e2bdt4dyDnvPwKulVSKNbhvE8C4aNgKkh60pPnrUL3xrKU4rcH/94k7FeSmRehitjeZjdIdn/pcDh+97vf+YqMrq6u7du38/YSlaKysnLfvn1er74Zhjl69Bh3XTSKovLz8xGT0rSa8H9fsYL7ndbW1s2bN/sa/Vmt1s2bN3MfYaAoavWaNaIWchJLsQ7nfRKwXW2pre3q6vI7GA+KnvRq9uxZvmaUK3x7kAWPegNJtJrwOXNe4uZgY2PjmjVr5sx5yZRhMqaMiY58pqurq/nhwytVVZcvX3YPSQwGQ2xsLN5Qml3Tnb17U1lZefPmzdzc6dOmTY2NG05RVFf7oytXvqquvsq73aTX64uKitDvbEpPz8/P5yZaY2NjaWnpjBkzpuXkJI4YEa3Td9ttnj8OC/0BIAvFOtyUnp6cnMzbadtr1hsMhj179ni+nPCe9Co2Npb7VKGb8rcHWZICGp7/Vgaxw2dW4YIFFksN9y/f4XCUl5/gjV65IiMjS0tLjx07hnfGQYMGlZSUbNy4kf2rbm1tRZ+OPePqNWuErHm2fPlym83G/RNlGMZXNnFlZ2e/vnSZoB9AGsU6fPXq1e5OxkB+T3r1r3PmeAa08rcHWVJncRCeHSGA/B7WasLXr1/P26kIQa/Xl27YIHE8YjQaSzds4G4R4veMAkdkNE2vW7eusHC+qKUt8vPz161bp0yNUrEONxqNW7ZsEX4iHvJ70iv20oH7HVVuD7JkKHHAODpwyE9nVmxs7O+3bvvo4AHPa1UumqZnzJhRVFQkfRsRiqJM6elbt249cOCA2WxGVEWzs7OXLVsmar0emqaLixeaMkxHjxzxWxNITU0tXrRI4etxxTrcaDRu377dUlvL7thy//59u90uZLsWdwMI70mvsrMnc2s7qtweZIX19/fL80aQ0XILlnTm6uzsPHfuPPcvWavVxsfHJyQkJCcbZ8+eJUs081it1itXvrJYah49esTu9hQTEzN8+HCTKWPatKkSh+rsm/N+Ip1ON2rUqORko/T3l0iVDsdDeE9yrVy5knvH8v3331erbbIFNAUZLatgTGcAQoCltpa7CVZqauqWLVvUaoycTxJCpsgFehIAtai4uKgnmR/1hmSRDvoQALWotfegL/KvxQH5IgX0HgAqOn78OPf+Z15evorzSagALZYEKYMH+g0AFVlqa7mLgURGRs6ePUvF9lCBe5IQ5t6JBekMgCrsPb3s06dnznzOHT7PmfOS6nNg5JzF4eXdIaOFgXQGQGEbN25ETM02GAz/sW278ouB8AR2PWjIHSGglwAgSmRk5L+vWKF6OlMKLNgP6YMG/QMAUUQtDBBoSqxmx2YQlDt4IJoBIARN0zExMampqcnJxjkvv0LC2JkV2Bo0/2SQ0f8A6QwA8EvRPQkhlVjQDwAAIRQdQf901oE6lIZoBgAIp86u3gMzpwbmTw0AwKbOCPqn0w+MoTREMwAAg8oB/fdGhG5MQzQDALAREdCsEItpiGYAgEQEBTQrBGIaohkAIAviApoVpDEN0QwAkBGhAc0KopiGaAYAyI7ogHYjNqkhlwEAgRMcAe1GSFJDLgMAFBBkAe2mSlJDLgMAlBSsAc0V0LCGUAYAqCUUAtorjNSGLAYAECVkAxoAAIKdOoslAQAA8AsCGgAACAUBDQAAhIKABgAAQkFAAwAAoSCgAQCAUBDQAABAKAhoAAAgFAQ0AAAQCgIaAAAIBQENAACEgoAGAABCQUADAAChIKABAIBQENAAAEAoCGgAACAUBDQAABAKAhoAAAgFAQ0AAISCgAYAAEJBQAMAAKEgoAEAgFD/H3lUzDLpzYq8AAAAAElFTkSuQmCC</dcc:dataBase64>
        </dcc:descriptionData>
      </dcc:contact>
    </dcc:calibrationLaboratory>
    <dcc:respPersons>
      <dcc:respPerson>
        <dcc:person>
          <dcc:name>
            <dcc:content lang="en">Head of the example laboratory</dcc:content>
          </dcc:name>
        </dcc:person>
        <dcc:mainSigner>true</dcc:mainSigner>
      </dcc:respPerson>
      <dcc:respPerson>
        <dcc:person>
          <dcc:name>
            <dcc:content lang="en">Operator of the example laboratory</dcc:content>
          </dcc:name>
        </dcc:person>
        <dcc:mainSigner>false</dcc:mainSigner>
      </dcc:respPerson>
    </dcc:respPersons>
    <dcc:customer>
      <dcc:name>
        <dcc:content lang="en">Example customer</dcc:content>
      </dcc:name>
      <dcc:eMail>customer@example.org</dcc:eMail>
      <dcc:location>
        <dcc:street>Example street 2</dcc:street>
        <dcc:postCode>0001</dcc:postCode>
        <dcc:city>Example town</dcc:city>
        <dcc:countryCode>CH</dcc:countryCode>
      </dcc:location>
    </dcc:customer>
    <dcc:statements>
      <dcc:statement refType="fourtp_notice">
        <dcc:name>
          <dcc:content lang="en">SIMULATED DATA</dcc:content>
        </dcc:name>
        <dcc:declaration>
          <dcc:content lang="en">These results rest on simulated data, not on a measurement.</dcc:content>
        </dcc:declaration>
      </dcc:statement>
      <dcc:statement refType="fourtp_amendment">
        <dcc:name>
          <dcc:content lang="en">Amendment</dcc:content>
        </dcc:name>
        <dcc:declaration>
          <dcc:content lang="en">Amendment to certificate DEMO-R-1, which this one replaces. Change and reason: The customer's postcode was wrong. No result has changed.</dcc:content>
        </dcc:declaration>
      </dcc:statement>
      <dcc:statement>
        <dcc:name>
          <dcc:content lang="en">Dc resistance</dcc:content>
        </dcc:name>
        <dcc:declaration>
          <dcc:content lang="en">(1000.01228 ± 0.00098) Ω</dcc:content>
        </dcc:declaration>
      </dcc:statement>
      <dcc:statement>
        <dcc:name>
          <dcc:content lang="en">4TP impedance</dcc:content>
        </dcc:name>
        <dcc:declaration>
          <dcc:content lang="en">Certified at 2 frequencies from 1 MHz to 10 MHz. At 10 MHz:
Configuration 3: |Z| = (1000.0360 ± 0.0071) Ω, θ = (41.423 ± 0.063) mrad</dcc:content>
        </dcc:declaration>
      </dcc:statement>
      <dcc:statement>
        <dcc:name>
          <dcc:content lang="en">Plane</dcc:content>
        </dcc:name>
        <dcc:declaration>
          <dcc:content lang="en">The result holds at the plane where the VNA was calibrated. Any adapter between there and the resistor counts as part of the resistor, and must stay on.</dcc:content>
        </dcc:declaration>
      </dcc:statement>
      <dcc:statement>
        <dcc:name>
          <dcc:content lang="en">Temperature</dcc:content>
        </dcc:name>
        <dcc:declaration>
          <dcc:content lang="en">23.00 ± 0.10 °C, that of the dc calibration (k = 1)</dcc:content>
        </dcc:declaration>
      </dcc:statement>
      <dcc:statement>
        <dcc:name>
          <dcc:content lang="en">Uncertainty</dcc:content>
        </dcc:name>
        <dcc:declaration>
          <dcc:content lang="en">± gives the expanded uncertainty U for 95 % coverage. At 2 of 2 points it is raised to the laboratory's CMC</dcc:content>
        </dcc:declaration>
      </dcc:statement>
      <dcc:statement>
        <dcc:name>
          <dcc:content lang="en">Place of calibration</dcc:content>
        </dcc:name>
        <dcc:declaration>
          <dcc:content lang="en">at the laboratory's address</dcc:content>
        </dcc:declaration>
      </dcc:statement>
      <dcc:statement>
        <dcc:name>
          <dcc:content lang="en">Condition</dcc:content>
        </dcc:name>
        <dcc:declaration>
          <dcc:content lang="en">Undamaged and in working order</dcc:content>
        </dcc:declaration>
      </dcc:statement>
      <dcc:statement refType="fourtp_accreditation">
        <dcc:name>
          <dcc:content lang="en">Accreditation</dcc:content>
        </dcc:name>
        <dcc:declaration>
          <dcc:content lang="en">None. The laboratory, its number DEMO-000 and the mark are invented.</dcc:content>
        </dcc:declaration>
        <dcc:data>
          <dcc:byteData>
            <dcc:fileName>accreditation-mark.png</dcc:fileName>
            <dcc:mimeType>image/png</dcc:mimeType>
            <dcc:dataBase64>iVBORw0KGgoAAAANSUhEUgAAAXwAAADcCAIAAAD87o3HAAAg7klEQVR4nO3db2gT2d4H8NknA4vjwsgGX2RRBiteDGxtUNGFWI1905b6olI03GtZd8WKt+7dguBdC0VxKdZVKFS0lvaiu4u+qBLsC4Ptm3ZsDajoJdsIU1b0MqyYFyW7DugswgSfF+d5htz5l8nM5LS238+rdJKcOZ1z5jfnnDlz8tH79+8ZAABa/mehMwAAywuCDgBQhaADAFSxQSW0f//+oJICgEXo5s2bgaTzkZ+BZAQagOXJTwDyGHQQbgDAW+ipOOgg3ABAqUpDT2UDyYg4AGBQaVhw29JBuAEAZy6bPK6CjpuIE9TINgAsTkHFgfJBx3lPiDUAy43PmFAm6DikjnADsJx5Dg5OA8mIOABgxyEIODeFKp6RjHADAASJBpXeZbJt6VgmhIgDAAaWYcEhElkHHUQcAHCvoriDp8wBgCqLoINmDgBUyn1jx1VLBxEHAMpyGSiMQQePOwBAgMwhpXxLB80cAHDJTbjAQDIAUIWgAwBU/VfQMfe+0LcCgIqYg4YhsKClAwBUIegAAFUIOgBAFYIOAFCFoAMAVCHoAABVCDoAQBWCDgBQhaADAFQh6AAAVQg6AEAVgg4AUIWgAwBUVfy7V7DMDQ0NTU5OMgzT0NBw9OjRhc7OknL69GlJkhiGSSaTbW1tC52davmwg04qlRodHa3oK1euXAmHw1XKDwCUhe4VAFCFoAMAVH3Y3atSP/74I8dxC50LACgDLR0AoApBBwCoWjrdKw9UVe3u7s7n8wzDRCKR/v7+UChk+UlRFAcHB8nrzs7ORCJh+ECxWMzlcg8ePJAkSVXVt2/frly58rPPPqupqUkkEoIgOGTDfKNUluW7d+9KkjQ/P88wzIYNG3bv3m3eaTabvXfv3tOnT/Xd7d27NxaLudxRsVicmZmZmpp6/fr1/Pw8SWHTpk2JRCKQG3yyLIui+OLFi1evXpEcchy3efPmsgekLGpHjAi8cEVR/Pe//62qqqIo0Wj0zJkz7v93URSHh4c1TWMYJh6Pd3R0fHCjCss66HAcd/z48e7ubk3T8vn8yMiI5cQTWZaHh4fJ63g8bqjKxWJxbGxsfHxcUZTS7YqiKIoiSVI6nW5oaOjo6LCLaAbmeQCSJEmSNDU19d1335EapqrqDz/8QGqzYXcup8/Istzf308CriGF8fHxAwcOmM9Y9wqFwvXr1zOZTOlGkn46nU6n08GeLdU7YhQKtyKlX69ov4vKcu9eCYKgz8KanJzMZrOGD6iq2t/fTy4skUiko6PD8IGZmZnR0VFDpTSYnJz8/vvvi8Vi2fw4VEpJkkZGRhiGKRaLhvPHsK9UKuW8l5cvX/b29pZGnFKKogwODoqiWDa3lmRZPnnypCHiGGQyme7ublVVve2iVFWPGLXCLatYLA4NDelfTyaTR48e/RAjDrPMWzpEW1vb7OwsqZGXL18+d+5caefi559/Jicny7LHjx+3uzjzPL9jx466urq1a9euWrWKYZjXr1/ncrnbt2+Tr0uSNDY25jzNdHZ29tmzZyzLNjY2JhKJ1atXMwzz66+/Xrt2jSSSyWRaW1tFUZQkief5pqamRCKxatUqsq8bN26Q0yOVSjl3kfSI0NDQ0NzcTHY0Pz9/9+5dMtuYYZjh4eF169ZV2g9SVbW3t1c/S+Px+K5du8gxeffu3a+//nrv3j2yd9K07Orqqih9AzpHLKjCJXWsoaHhiy+++Mtf/uK+oaeq6sjICDluLMseOXLETzt0wSHoMAzDfPvttydPniRt5osXL546dYpcQ0RR1E/CtrY2uzMwmUy2trYaLjvhcDiRSNTX11+6dIlUl/HxcfPHSkmSxLLsP//5z9JRhlgs1tfX19XVRU6Pq1evSpIUiUROnTqlnyRkX+vWrTtx4gTDMJqmiaJYdh69YXBKEISjR49+8cUX58+f1zRN07SrV69WNNzAMMzIyAjJJ8/zx44dK/1HOI6LxWKxWKyuro4MkGUymV27dpUdUnFA4YhVtXDdKO0YekthsVk6Qeerr74q+5mWlpaDBw+at4fD4WPHjp09e5ZhGEmSrl+/fvDgwUKhoA/lRKNRu3PY+ZoTCoU6OjqePn1KIloul3OuMW1tbeYPcBzX1NREmtak8h0/ftx8WRYEIR6Pk3Pg5cuXDnthGKalpcUy57FYrLGxMZ1Ok33Jsuy+sSPLst6GMkScUolEYm5ujkTze/fu+TyFqnrEgi3cxsbGSv/ZQqHw/fffk/YUz/M9PT0+x+AXg+U+pqOLxWItLS3kdTqdzmazFy9eJEM5PM9/++23nlPmOG7Lli3k9fPnzx0+yfN8a2ur5Vtbt27VX0ejUbuat2bNGvLixYsXzrnas2eP3Vv79u1j2f+7Gj1+/Ng5nVL6hyORiPPZ1dzcTF48ffrUffpmNI+YJfeFy7KswzG3REbHlljEYRB0SrW3t0ejUfL67Nmz+rjjsWPHfN5CJmMNTLkGyOeff27XPtdTYBhm06ZNdimsX7+evCB3ju1Eo1GH/4jjuA0bNrjJsMHs7Cx5sXnzZudP6v+OoiiFQsH9LgyoHTEHLgt3w4YNFdWibDbb3d1NeoiRSOTcuXNLI+IwS6l75f8xiFAopA/u6BtbWlrcNIlVVX306NEvv/zy4sULMpWDtJIMfv/9d4dEyCClpdJ/TT9PHFjuXReJRJy/XlNTQ2Kuc4YNXr16RV5MTExMTEy4zNWbN288x3Q6RyyQwi17zEvNzs6mUimyl2g0qt/4XxqWTtAJRDgc1scCGIaJRCLt7e1lv5VKpfQq4scnn3zi8C7LshXtolgs2rUCVqxY4TInr1+/dr/Ht2/fkhf+D4VLFI5YUIVb9piX0lvZLMseOnRoKUUcBt0rg0KhMD4+rv85Pz9ftn9BZk9QO82Wnj/++GOhs2ArwMJ1jo8G0WiUDKtpmtbb2+unB7oIoaXzXy5evFjat9I0rb+/v6+vz+5Sk81m9XvqZBrI+vXr165du2LFio8//li/bPqchxq4P//80/kDb968IS8c+i9mK1euJEfP8kmRD84CFu6mTZv27t1L5i4oinLy5MklM4rMoKVTKpVK6c3aZDJJLjVkDpvdVx48eEBeRCKRgYEBcvs2HA5zHFfaUNfP4UXCbi6yTr+V8+mnn7pP9rPPPiMv5ubmvGVsUVnYwiWzjXieZxhGUZTe3l5ZlquxI/oQdP6PLMv6XPiWlpa2trYjR46QPzOZjN0zAfrZu3PnToeOt7fbsdUjSZJDi11V1WfPnpHX+h1lN2pqasiLJ0+euHksYJFb8MIVBKGnp2fpxR0EHYb5/8n7+gNWZPA4kUjE43HygeHhYcvydjPOms1m7Z76WUB37tyxe+vWrVv6KEbpbJey9C6VoijXr1/3kbtFYTEU7pKMOwg6DFMyeZ88YKU3njs6Okh5k8Ed89Vbv7ZPT09bXttlWb58+XIVs+5VOp22bL5ls1n9brfDnDpLZIKvnr7zc6eqqqZSKc+PlVKwSAp36cUdBB1GFEV98v6RI0dKTzOO444dO0Ze5/N589W7rq5Of/f48eOiKBYKhWKxqKpqNpsdGhoi87v0U3FRGRwcHBoakmVZVVVVVWVZHhoaOnv2LGnmkJu1labZ3t5OTg+GYUZHR7u6ukRRJLsgh4WsJjMwMHD48OHR0dHFfF9m8RTuEos7S+fulZtnrxjTLwo5r5XDMEwsFksmk+T2RDqdrqurK50rWF9frz9qnM/n9YW+SrW0tFR0u5SCeDxOnhianJzUb9AYGOKvS+FwuKenR1+px+6YfBAWVeGSuEOe4FcUpbu7+8N98nNZt3SKxaLzWjlEa2ur/njE5cuXSy/OoVDo1KlTDpNNk8mk5SOmC2vNmjU9PT122eZ53s89b0EQ+vr6Ghoa9Ae47PaSTCb1h7AWocVWuIIgnDt3juRH07Tz58+bl3/6ICydlo4HIyMjbtbKKX08gqx9UbrgQzgc7u/vJ+t+6utyulzLcgEJgmCZ7UCWK+U47ujRo/v27RNFcXZ2liyHyjCMfmTq6upqa2sX/xpUi61ww+HwqVOnyHPnJO58iO2dj96/f6//sX//fsPbN2/epJsfqKJl8qu1sOCcI8my7l4BAH0IOgBAFYIOAFCFoAMAVCHoAABVCDoAQNWynqez3FT6ezIA1YCWDgBQhaADAFQh6AAAVQg6AEAVgg4AUIWgAwBUIegAAFUIOgBAFYIOAFCFoAMAVCHoAABVCDoAQBWCDgBQhaADAFQh6AAAVQg6AEAVgg4AUIWgAwBUIegAAFUIOgBAFYIOAFCFX4P4wBQKhVwuNzc3l8/nX7169fbtW03TWJZduXIlx3E1NTVr1qzZunWrIAgLnVMAawg6bv3tb3/TNM3yrZaWloMHDzp8V1XVr776yrw9Go26/1kYURSnpqYkSTK/pWmaoiiKouTzeYZhRkdHeZ5vampqbm7mOM4uwdOnT1um5lNF/5RLhULh73//u8MHrly5Eg6H3Se44KW5nKF7FYCJiYlCoVC99GVZPn369ODgoPsYoSjK6Ojo4cOHU6lU9TJGjSiKPj/gXrVLExB0AqBp2q1bt6qUuCiK3d3d3pokmqaNjo6ePn1aVdXAM0bT9PS0zw+4V9XSBAZBJyjT09OyLAeebCqVGhwctOsIuCRJUnd394cbd2RZJt1GB/l8PpvNBrXHKpUmEAg6wdA0bWxsLNg0RVEcHR0NJKl8Pv/DDz8Ui8VAUqPMZdfpwYMHQe2xGqUJOgwkByaTybS2tgZ120iW5eHhYYcPxOPxXbt2rV27dtWqVe/evZufn3/8+PH4+LiiKJaflyRpbGysra0tkOxRUywW79+/7+aT09PTX375pcPAeUWCLU0ohaATpKtXrwZ1/+Lq1at2vSqe53t6ekrPB47jBEEQBKG5uXlkZCSTyVh+MZVKJRIJ/S6Pc1YdbhhVeqvIj1wuZxdGDTRNe/ToUSKRCGrXAZYmlEL3KkiSJAUyspDNZu1Gjs0RpxTHcd988008Hrd890McIr137555I8uyPM+bt09NTQW466BKEwwQdAJ2+/Zt/4lYnmnEgQMHnNv8oVCoo6PD8pxkGGZ6evoDGlFWVfXhw4fm7du3b9+yZYt5uyRJwd7tDqQ0wQBBJ2D+L4/FYtHyTGMYJhKJuOk+cBzX1NRk+Rbpg/jJHk1379617GPu2rXriy++sPxKgBN2GDR2qgNBxxee5yORiGHjtWvX/NwnyuVydqM5O3fudJlIIpFgWesBu7m5OY85o252dta8kef52traWCxm2ZrzM2GnGqUJZgg6vnAct3fvXsPGfD4/MzPjOc3nz5/bvbV161aXiYTD4Q0bNli+VY1HH6pBlmXLrG7ZsiUUCjEMs2PHDvO7+Xze8xSbapQmmCHo+JVIJMyXxxs3bni+PM7Pz1tuZ1l2zZo17tMx58o5/cXGrqOkd6zsepp37971vNPASxPMEHQC8PXXXxu2KIrieXaZ3ezb1atXkyu8S6tXr7bcrmna4n+2yG56Ds/zsViMvBYEwTKwPnnyxE+MCLY0wQxBJwCxWCwajRo2jo+PB3ufaNWqVRV93mEqzZs3b/zmpsrspucYulSWg1yKovjpENEpzeUMQScYhw4dMmxRFMVPO3+Zs5s0YOhS2Q1y+Zywg9KsKgSdYAiCYJ6Sl0qlFn9HZhGym54TiUQMc5QEQTC3ShiGefbsmZ8jj9KsKgSdwLS2thq2aJp2586doNJ//fp1RZ93OEM++eQTv7mppkePHllOGrDsTG3atMm8UdM0nxN2ql2ayxmCTmAsL48eVoRyuOtU0fiow10wak9OeWPXObLsTNndw/K5wk5QpQlmCDpBam9vN0zJ0zTt+vXrFSXicNfp5cuX7tNxuAtWUX4os5ueY+5bEeFw2LKH5WfCDhFIaYIZnjIPUjgcbmxsTKfTpRszmcyuXbvcJ7J+/Xq7tx4/fuxysYVCofDs2TPLtyxP0cXj8ePHltvz+fz+/fsrSkoURefVjp0FUppghpZOwPbs2WN+/qCi5wZra2vtnmBw32UQRdHuWYqNGze6zwx94+PjQSV1//59n5P6/JcmmCHoBCwcDpsXyqroyYNQKLR9+3bLt/L5vJvxUVVV7U5dlmW3bdvmPjOUZbNZl6vnuKEoSi6X85OC/9IEMwSd4DU3N9utLOGSQwP+xo0bzkMVxWJxZGTE7tTduXNnUGvrVUOAS44SDouEuOS/NMEAQSd4DitLuGQ5KZZQFKW3t9cu7qiqeunSJbuVA1mW3bdvn5+MVZWqqgH+qAPx8OFDnzOJ/ZcmGCDoVEVra6vPy+OhQ4fsRnYURTlx4sTAwEA2my0UCsViUVVVWZZTqVRXV5ddxGEYpq2tbTHfLLebnuNHIOsH+S9NKIW7V1URCoUOHDgwODjoOQVBEI4cOeKQQiaTcYgvZtFo1DzhbVGxm57T2dnpZukyURQtD9fU1JTPhZP9lyaUQkunWurr6+2m+bmUSCSSyWQgmYlEIt99911FD6lTVigULAdo3Y98b9u2zbJtKEmS/x+x8l+aoEPQqZZQKGReJKFSbW1tnZ2ddv0sl6LRaF9f32IeP2bsV8/ZsGGDy5xzHGd318//GqaBlCYQCDpV5DAe7F4ikejr6/N2mWVZNplMnjlzZpFHHMZ+CtLu3bvdJ2J318//hB0moNIEBkGn2szLX3ogCMLAwEBnZ6f7Ss/zfDKZ/Ne//vVB/Lqe3Q8HVzqryG5epf8JO0QgpQkYSK4ucnkMZDpZIpFIJBKFQiGXy83NzeXz+VevXr19+1bTNJZlV65cyXFcTU3NmjVr1q9fry+v90GwW6pm+/btFbXRyLxKy/H1e/fu+T8mAZbmcvbR+/fv9T/Mz7bcvHmTbn4A4IPnHEnQvQIAqhB0AIAqBB0AoApBBwCoQtABAKoQdACAKgQdAKAKQQcAqELQAQCqEHQAgCoEHQCgCkEHAKhC0AEAqhB0AIAqBB0AoApBBwCoQtABAKoQdACAKgQdAKAKQQcAqELQAQCqEHQAgCoEHQCgCkEHAKii9AufqqoePnxY0zTzW/F4vKury3PKpb94+fr1a1VV3759S37uctWqVTU1NXV1dbW1taFQiEKCQ0NDk5OTDonrP8XpPm9l07Rz4cIFQRBcpqb/Gq+evUgksnHjxnXr1pkTcZ/Pzs7ORCJBXnd1dVn+drAHP/74o/mXPyutY1XKT9njYKdYLOZyuefPn8/OzporHimO2tracDjsJkt2BZ1MJu1+abpYLP71r381bGxpaTl48KCbPbpHKeg8evTIsjYwDPPw4UNVVSv69VhCluWxsTHL35BVFEVRlHw+L0lSOp1mWbaxsTGRSDifP4EnaKZpmiEpnucPHDhQtkZWm146pdkjtZbn+aampubmZg9lRFM16hgdxWJxZmbm9u3b5iBoKA6WZbdv397a2lppxdONj48veFFS6l5NTU3ZvaVp2qNHjypKTVXVgYGBEydOWAYIy12k0+mrV69SS9A9RVEGBwd/+ukn/0lViaIoo6Ojhw8fFkVxofPiJNg6Ro0sy8ePHx8cHHTT7NI0LZPJnDhxIpVKedudoih2vxxPDY2gUygUnH9z3qG6mMmy3N3d7TI6LEiCHqTT6Ww2u4AZKEvTtMHBwaGhoWKxuNB5sRBsHaNGFMXu7m4PvbzR0dHTp097K4tUKqWqqocvBoVG0Cl7hZQkqVAouEmqUCj09/cH1RWvRoKe3b59e6GzUN7k5OT169cXOhcWAqxj1GSz2eHhYbsuYVmSJF26dMnDFzVNu3XrlredBoLGmM709HTZz4iiaDe+pSsWixcvXrQLEPF4nIzLrlixgmGYP//887fffnvw4MGTJ08URaGToCV9ELFYLL5+/TqXy1n23slZ4XKY0M3ApIccqqpK/s1ffvnl/v37lv9mOp0WBMHD3gcGBuzeshzTvXLlisujwXiqY1XNT1mFQuHy5cuWEScaje7evbu2tnbVqlXv3r2bn58XRXFiYsL84Uwms2bNmrInjtnExMSePXsC/HcqUvWgk81mzeUXiUQMG6enp8seu5mZGcsmNM/zPT09hqE1juPC4XAsFlNV9e7du5Z94MATdBYKhcLhcCKRqK2t/cc//mGuQ2/evFmoekBwHKf/m+3t7WNjY6Ojo+aPDQ8Pu7+NQkGAdYyaO3fuWMZ0w90ijuMEQTh48GAikejt7TV/xdvAMGnsHD161EPO/at69+rBgweGLTzPf/3114aN+XzeeVBDVdUbN26Yt/M8f+7cOYfBfI7j2tra+vr6ampqqpqge+FweMOGDebtf/zxh7cEqyEUCrW1tXV2dprf0jTtzp079LNkJ6g6Rk2hUJiYmDBvb2hosLs/LQhCT0+PPrNB53lgeHp6WpZlD1/0r7pBp1gsPnnyxLBxx44dsViM53nDdnPVKfXo0SPLK8OxY8fcXHLJ5aKqCVbk008/9fxdmhKJRENDg3n7xMTEIhlRDrCOUZPL5cztXJZlv/zyS4dvCYLQ2Nho3u6ma0mUHhBN08bGxlx+MVjVDTozMzPmE5sMB+zYscOwfXp62qEez83NmTdGo9FYLOYtb4EnWJHff//dvHHt2rUUdl2pffv2mS+wmqblcrkFyY9BgHWMml9++cW8cefOnWV7SZZDafl83s0YOcuyTU1NpVsymcyCNHaqG3TM9ykjkQjpuZgPn6ZpMzMzdklZDr7s3r3bc94CT9C9QqHw7Nkzw8ZoNLp4RklK2XUGnz9/Tj8zZgHWMWqePn1q3rhx48ayXxQEwdx8YxjG5QWgubnZ8PVA5ppVqooDyZan1ubNm8kLQRDMQ31TU1N2t0Xm5+fNG9etW+c5e4EnWBa5e/Xbb79du3bN3Lreu3ev+6QGBwcHBwcdPuAw292Dmpoac4y2PICUBVvHqLHs17use5999pn56y5nA3Acd+DAgdKaI0lSNpul07rXVTHoiKJoPrVKy3vz5s3pdLr03WfPnlneNlZV1fLm4ieffOItb4En6KBsgGAYJplMUi74ilgelnfv3tHPiUGAdYwau4l5Luuez9HA+vp6w4yN27dvU657Vexemce39HYvYdn6tZzl9eeff1rugsyg8SDwBD3jeb6zs3Px3Mq1ZHmKWg5LURZgHaPGZ937+OOPzRvfvHnjcu+hUMjQpiaNHZdfD0S1go4sy+apEzt37iz9k7R+DZ+xHIq3Kw+78isr8AS9icfjAwMDC97aL8uy9b7gN+CCrWPU+Kx7lg3MilroiUTCcEyuXbvm/uv+VSvoWF5Mtm7dathiqCIMw+TzefOIOsdx5hsoTCUBvtoJepPJZLq7uxdquoR7lofF8pJLU7B1jBq7W1Qu614gDUzDJKZ8Pk+z9VeVMZ1isXj//n3Dxmg0ap5xt3XrVvOcV1EUzVNgVq5caR4/+89//uP5Gf/AE/Qmn893d3f39fVVtN9gH4Mo68WLF+aNq1evppYBs2rUMWp4nvdc9169emXeWOkQVSwWi0ajpTcHbt++vW3btooS8awqQSeXy5mPqSRJ+/fvd/P1+/fvt7e3G5a22rJli3lRIj93IgJP0A4JEMVi8eXLl48fP06lUoaxT03T+vv7+/v73a80RpPdA9zr16+nnxldNeoYNZ9//rl5VYO5ubmydU+WZcs7X7W1tZXmYe/evaXFms/nqS15UZXu1b179/x8XVEU87wDy1kMfsbAAk/QWSgUEgSBPD9h7tnl8/mFmh5aluUTySzLeqjoAapGHaOmrq7OvHF6errsihOWnaBIJOLhZhxp7JRuGR8frzQRb4IPOqqqPnz40Gci5iq1bds2y2lRly9fdjNJQZZlw0JZgSfoEgk95u3j4+MLu8qJJVEULVe9bGxsXMB2WZXqGDW1tbWWk7x//vlnh2/Jsmz5xJZ50MqlQ4cOlf5Z0doJfgQfdBxWjXSPrC9ZuoXMazJ/UlGUkydPOowLqqqaSqW6u7sNAxOBJ+hea2urOd4thiXdShWLxZ9++slyhhHLsnv27KGfJV2V6hg14XDY8imqyclJu9ULZFnu7e01/9c8zzc3N3vLhiAI8Xjc23f9CH5MJ5Al2sj6koYubn19/dTUlHl8QVGUEydOeFj+JvAEXQqFQoaJocSCr1/rZj0dhmGOHDmysE9sVK+OUbNnzx7LIzw6Ojo7O+tyPR2GYZqamvxUmPb29ocPH/qP4BUJOOjIsmw+h6PR6JkzZxy+ZbmOv3lMNxQKffvttydPnrQ8GTKZTKVLjgaeoHv19fU3btww7Jc0dtxMFHQzy9n9Ov5uUtM1NDQs7MSiqtYxasLh8LFjx86fP28+4SVJcl56VRePx31OKw2Hwzt37vT2cyOeBdy9shzoKvsUJcdx5kcKJUky93HC4XBPT495updngSfoEmnsmLcvzpEdXUNDQ0dHx8Lmodp1jJpYLHbkyBHL+WJuRKPRb775xn82LFcRqKqAg4556gTLsm7u/1tWGsvqJQhCX19fgH3RwBN0qb6+fvGP7OjI4xpHjx5d8Pv6FOoYNYlEoq+vz8M1L5lMnjlzJpCysBtgqp4gg042mzX3U7Zv3+6mz7lt2zZzuDVXL4LjuK6urgsXLriMFCzLtrS0GMbqq5qgGx9KY4fn+WQyuUge16BWx6gRBKG/v7+zs9PyXqoBy7LxePzChQvBPqy3b98+N3sPSpDNKstl2SynJJhxHLd9+3bDGIqiKA7P3QuC0NXV1d7ebv5BToZhVq9eXekvfAaeYFk+R3YC5P8XPumgXMfoCIVCiUSivr7e/AufzP9XvEp/4bMiHMc1NTVZroddDR+9f/9e/8M8m/PmzZt08gEAS4ZzJKH0C58AAASCDgBQhaADAFQh6AAAVQg6AEAVgg4AUIWgAwBUIegAAFUIOgBAFYIOAFCFoAMAVCHoAABVCDoAQBWCDgBQhaADAFQh6AAAVf8VdMxLdrn8kVYAAKLsWoBo6QAAVQg6AEBV+aCDHhYAuOQmXBiDDlZiB4AAmUOKq+4VGjsAUJbLQGERdCwbO4g7AODAMkRYBhMMJAMAVdZBB40dAHDPfTOHcWjpIO4AgBsVRRzGw2+Zkx3gJhcAeGuFOI3pOEQWNHkAljmHIODcKPno/fv3npMumzoALD0+Y0L5oFN2Hy73BAAftKDigKug43J/ALCcuWx5uA06BEIPAJhV1NGpbHIg+lAAYFBpWKispaNDkwcAvLVCPAYdAqEHYHny0+nxFXRKIQABLG1Bja4EFnQAANzAU+YAQBWCDgBQhaADAFT9L5GBHCgx/90KAAAAAElFTkSuQmCC</dcc:dataBase64>
          </dcc:byteData>
        </dcc:data>
      </dcc:statement>
      <dcc:statement>
        <dcc:name>
          <dcc:content lang="en">Validity</dcc:content>
        </dcc:name>
        <dcc:declaration>
          <dcc:content lang="en">The results relate only to the item calibrated. This certificate may be reproduced only in full, unless the laboratory approves otherwise.</dcc:content>
        </dcc:declaration>
      </dcc:statement>
      <dcc:statement>
        <dcc:name>
          <dcc:content lang="en">Quantities</dcc:content>
        </dcc:name>
        <dcc:declaration>
          <dcc:content lang="en">θ is the phase of Z, and τ = θ/ω its time constant. An ac-dc difference δ is relative to the dc resistance at the same temperature and on the same date. It is given for the series resistance Rs = Re Z, the parallel resistance Rp = 1 / Re(1/Z), and the modulus |Z|. Its U is free of the dc resistance's own.</dcc:content>
        </dcc:declaration>
      </dcc:statement>
      <dcc:statement>
        <dcc:name>
          <dcc:content lang="en">CMC</dcc:content>
        </dcc:name>
        <dcc:declaration>
          <dcc:content lang="en">No U is stated below the laboratory's calibration and measurement capability (CMC), which is:
20 Hz to 200 MHz: |Z| 2 ppm + 0.5 ppm/MHz; phase 2 urad + 0.3 urad/MHz</dcc:content>
        </dcc:declaration>
      </dcc:statement>
      <dcc:statement>
        <dcc:name>
          <dcc:content lang="en">Traceability</dcc:content>
        </dcc:name>
        <dcc:declaration>
          <dcc:content lang="en">None, as the resistor, its dc certificate and the VNA's kit are simulated.</dcc:content>
        </dcc:declaration>
      </dcc:statement>
      <dcc:statement>
        <dcc:name>
          <dcc:content lang="en">Remarks</dcc:content>
        </dcc:name>
        <dcc:declaration>
          <dcc:content lang="en">The customer supplied the dimensions. No result comes from an external provider, and nothing was sampled. This certificate gives no opinion or interpretation, and recommends no calibration interval.</dcc:content>
        </dcc:declaration>
      </dcc:statement>
      <dcc:statement refType="fourtp_input">
        <dcc:name>
          <dcc:content lang="en">Input</dcc:content>
        </dcc:name>
        <dcc:declaration>
          <dcc:content lang="en">fits/r1k.fitted.toml (simulated)
SHA-256 df02115d32b5eb4d1978bc72c2aaedd4e3d4670c12d44a1a3113e1631c4c949a</dcc:content>
        </dcc:declaration>
      </dcc:statement>
      <dcc:statement refType="fourtp_input">
        <dcc:name>
          <dcc:content lang="en">Input</dcc:content>
        </dcc:name>
        <dcc:declaration>
          <dcc:content lang="en">measurements/r1k.toml (file)
SHA-256 472a3b2af650cd6713157544c3cc712612594f4f72c038c95ea3d8da90701ea1</dcc:content>
        </dcc:declaration>
      </dcc:statement>
      <dcc:statement refType="fourtp_input">
        <dcc:name>
          <dcc:content lang="en">Input</dcc:content>
        </dcc:name>
        <dcc:declaration>
          <dcc:content lang="en">metas-2023 (preset)
SHA-256 65660aece87248e7153d39ff25f53544ddd312086164e5b8dcd6ff99c5b240c6</dcc:content>
        </dcc:declaration>
      </dcc:statement>
      <dcc:statement refType="fourtp_input">
        <dcc:name>
          <dcc:content lang="en">Input</dcc:content>
        </dcc:name>
        <dcc:declaration>
          <dcc:content lang="en">measurements/r1k.s4p (simulated)
SHA-256 e4b0d3ac4ee3d0cf37e6e5c6bc2f4bf1ae57c2f4fad883c1fb21404efbb65f83</dcc:content>
        </dcc:declaration>
      </dcc:statement>
      <dcc:statement refType="fourtp_input">
        <dcc:name>
          <dcc:content lang="en">Input</dcc:content>
        </dcc:name>
        <dcc:declaration>
          <dcc:content lang="en">measurements/vna.toml (file)
SHA-256 f056466144ddafe7f76e3deb2699843521e258562ba8d4ed0b69ee272bc758fd</dcc:content>
        </dcc:declaration>
      </dcc:statement>
      <dcc:statement refType="fourtp_input">
        <dcc:name>
          <dcc:content lang="en">Input</dcc:content>
        </dcc:name>
        <dcc:declaration>
          <dcc:content lang="en">measurements/r1k.details.toml (file)
SHA-256 b7a9671d1b9142db1c49aa0bc6249befe1d86f3f977a4cdc472d272258c60e5a</dcc:content>
        </dcc:declaration>
      </dcc:statement>
      <dcc:statement refType="fourtp_input">
        <dcc:name>
          <dcc:content lang="en">Input</dcc:content>
        </dcc:name>
        <dcc:declaration>
          <dcc:content lang="en">measurements/logo.png (file)
SHA-256 b5cfef10652291350ddb87e0108dd531e8fb171973619c59bc539f9afd8db8ba</dcc:content>
        </dcc:declaration>
      </dcc:statement>
      <dcc:statement refType="fourtp_input">
        <dcc:name>
          <dcc:content lang="en">Input</dcc:content>
        </dcc:name>
        <dcc:declaration>
          <dcc:content lang="en">measurements/mark.png (file)
SHA-256 67a3dcc29872735f568534a8702559946c6c9eabde905e7e231342eb5f6625ca</dcc:content>
        </dcc:declaration>
      </dcc:statement>
    </dcc:statements>
  </dcc:administrativeData>
  <dcc:measurementResults>
    <dcc:measurementResult refType="fourtp_resistorCalibration">
      <dcc:name>
        <dcc:content lang="en">Configuration 3</dcc:content>
      </dcc:name>
      <dcc:description>
        <dcc:content lang="en">SIMULATED DATA</dcc:content>
      </dcc:description>
      <dcc:usedMethods>
        <dcc:usedMethod refType="fourtp_procedure">
          <dcc:name>
            <dcc:content lang="en">Procedure</dcc:content>
          </dcc:name>
          <dcc:description>
            <dcc:content lang="en">DEMO-P-2, a model fitted to S-parameters, with no additions, deviations or exclusions.</dcc:content>
          </dcc:description>
        </dcc:usedMethod>
        <dcc:usedMethod refType="fourtp_method">
          <dcc:name>
            <dcc:content lang="en">Method</dcc:content>
          </dcc:name>
          <dcc:description>
            <dcc:content lang="en">The four-terminal-pair (4TP) impedance Z is the voltage at HP over the current out of LC, with no current at HP, and neither voltage nor current at LP. It is calculated from the resistor's dc resistance, its dimensions, and a circuit for its connectors (after Agustoni et al. 2023). That model was fitted by the correlated method to S-parameters that a vector network analyser (VNA) measured from 9 kHz to 1.491 GHz. Below that band the model joins the dc value, and no value above it is certified.</dcc:content>
          </dcc:description>
        </dcc:usedMethod>
        <dcc:usedMethod refType="basic_uncertainty">
          <dcc:name>
            <dcc:content lang="en">Uncertainty</dcc:content>
          </dcc:name>
          <dcc:description>
            <dcc:content lang="en">U is the expanded uncertainty: the combined standard uncertainty times the coverage factor k. That factor is taken from Student's t for the effective degrees of freedom, so that the interval ± U has a coverage probability of 95 % (JCGM 100:2008, annex G). The budgets list what U holds. It leaves out transport, later drift, and what the model lacks, such as self-heating and thermoelectric effects.</dcc:content>
          </dcc:description>
          <dcc:norm>JCGM 100:2008</dcc:norm>
        </dcc:usedMethod>
      </dcc:usedMethods>
      <dcc:usedSoftware>
        <dcc:software>
          <dcc:name>
            <dcc:content lang="en">fourtp</dcc:content>
          </dcc:name>
          <dcc:release>v0.1.0</dcc:release>
        </dcc:software>
      </dcc:usedSoftware>
      <dcc:measuringEquipments>
        <dcc:measuringEquipment refType="basic_normalUsed">
          <dcc:name>
            <dcc:content lang="en">The dc calibration of this resistor</dcc:content>
          </dcc:name>
          <dcc:description>
            <dcc:content lang="en">Dc value</dcc:content>
          </dcc:description>
          <dcc:identifications>
            <dcc:identification refType="fourtp_certificateNumber">
              <dcc:issuer>other</dcc:issuer>
              <dcc:value>DEMO-DC-1K (invented)</dcc:value>
              <dcc:name>
                <dcc:content lang="en">Certificate</dcc:content>
              </dcc:name>
            </dcc:identification>
            <dcc:identification refType="fourtp_calibrationDate">
              <dcc:issuer>other</dcc:issuer>
              <dcc:value>2026-11-02</dcc:value>
              <dcc:name>
                <dcc:content lang="en">Calibration date</dcc:content>
              </dcc:name>
            </dcc:identification>
          </dcc:identifications>
        </dcc:measuringEquipment>
        <dcc:measuringEquipment refType="fourtp_instrument">
          <dcc:name>
            <dcc:content lang="en">A vector network analyser, whose errors are given with the resistor's description</dcc:content>
          </dcc:name>
          <dcc:description>
            <dcc:content lang="en">Connectors: fits/r1k.fitted.toml, fitted by the correlated method from 9 kHz to 1.491 GHz
Errors of the fit: VNA error model (noise 0.0001, directivity 0.001, match 0.002, tracking 0.0005, delay 200 fs, flex 140 fs, leakage 3e-06); errors of unknown shape along frequency</dcc:content>
          </dcc:description>
        </dcc:measuringEquipment>
      </dcc:measuringEquipments>
      <dcc:influenceConditions>
        <dcc:influenceCondition refType="basic_temperature">
          <dcc:name>
            <dcc:content lang="en">Ambient temperature</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:quantity refType="basic_temperature">
              <dcc:name>
                <dcc:content lang="en">Ambient temperature</dcc:content>
              </dcc:name>
              <si:realListXMLList>
                <si:valueXMLList>23.00</si:valueXMLList>
                <si:unitXMLList>\degreecelsius</si:unitXMLList>
                <si:expandedUncXMLList>
                  <si:uncertaintyXMLList>0.59</si:uncertaintyXMLList>
                  <si:coverageFactorXMLList>1.96</si:coverageFactorXMLList>
                  <si:coverageProbabilityXMLList>0.95</si:coverageProbabilityXMLList>
                </si:expandedUncXMLList>
              </si:realListXMLList>
            </dcc:quantity>
          </dcc:data>
        </dcc:influenceCondition>
        <dcc:influenceCondition refType="basic_humidityRelative">
          <dcc:name>
            <dcc:content lang="en">Relative humidity</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:quantity refType="basic_humidityRelative">
              <dcc:name>
                <dcc:content lang="en">Relative humidity</dcc:content>
              </dcc:name>
              <si:realListXMLList>
                <si:valueXMLList>0.450</si:valueXMLList>
                <si:unitXMLList>\one</si:unitXMLList>
                <si:expandedUncXMLList>
                  <si:uncertaintyXMLList>0.059</si:uncertaintyXMLList>
                  <si:coverageFactorXMLList>1.96</si:coverageFactorXMLList>
                  <si:coverageProbabilityXMLList>0.95</si:coverageProbabilityXMLList>
                </si:expandedUncXMLList>
              </si:realListXMLList>
            </dcc:quantity>
          </dcc:data>
        </dcc:influenceCondition>
        <dcc:influenceCondition refType="fourtp_conditions">
          <dcc:name>
            <dcc:content lang="en">Conditions</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:text>
              <dcc:content lang="en">The resistor stood in the laboratory for a day before it was measured.</dcc:content>
            </dcc:text>
          </dcc:data>
        </dcc:influenceCondition>
        <dcc:influenceCondition refType="fourtp_configuration">
          <dcc:name>
            <dcc:content lang="en">Configuration</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:text>
              <dcc:content lang="en">HC on P1, HP on P2, LP on P4, LC on P3</dcc:content>
            </dcc:text>
            <dcc:quantity refType="fourtp_configuration">
              <dcc:name>
                <dcc:content lang="en">Number</dcc:content>
              </dcc:name>
              <si:realListXMLList>
                <si:valueXMLList>3</si:valueXMLList>
                <si:unitXMLList>\one</si:unitXMLList>
              </si:realListXMLList>
            </dcc:quantity>
          </dcc:data>
        </dcc:influenceCondition>
        <dcc:influenceCondition refType="fourtp_standardTemperature">
          <dcc:name>
            <dcc:content lang="en">Temperature of the resistor</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:quantity refType="fourtp_standardTemperature">
              <dcc:name>
                <dcc:content lang="en">Temperature</dcc:content>
              </dcc:name>
              <si:realListXMLList>
                <si:valueXMLList>23.00</si:valueXMLList>
                <si:unitXMLList>\degreecelsius</si:unitXMLList>
                <si:expandedUncXMLList>
                  <si:uncertaintyXMLList>0.20</si:uncertaintyXMLList>
                  <si:coverageFactorXMLList>1.96</si:coverageFactorXMLList>
                  <si:coverageProbabilityXMLList>0.95</si:coverageProbabilityXMLList>
                </si:expandedUncXMLList>
              </si:realListXMLList>
            </dcc:quantity>
          </dcc:data>
        </dcc:influenceCondition>
        <dcc:influenceCondition refType="fourtp_resistorName">
          <dcc:name>
            <dcc:content lang="en">Resistor</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:text>
              <dcc:content lang="en">Demo 1 kΩ</dcc:content>
            </dcc:text>
          </dcc:data>
        </dcc:influenceCondition>
        <dcc:influenceCondition refType="fourtp_referencePlane">
          <dcc:name>
            <dcc:content lang="en">Plane</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:text>
              <dcc:content lang="en">The result holds at the plane where the VNA was calibrated. Any adapter between there and the resistor counts as part of the resistor, and must stay on.</dcc:content>
            </dcc:text>
          </dcc:data>
        </dcc:influenceCondition>
        <dcc:influenceCondition refType="fourtp_dateOfValues">
          <dcc:name>
            <dcc:content lang="en">Date</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:text>
              <dcc:content lang="en">2026-11-05</dcc:content>
            </dcc:text>
          </dcc:data>
        </dcc:influenceCondition>
        <dcc:influenceCondition refType="fourtp_dcCalibrationDate">
          <dcc:name>
            <dcc:content lang="en">Dc calibration date</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:text>
              <dcc:content lang="en">2026-11-02</dcc:content>
            </dcc:text>
          </dcc:data>
        </dcc:influenceCondition>
        <dcc:influenceCondition refType="fourtp_state">
          <dcc:name>
            <dcc:content lang="en">State</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:text>
              <dcc:content lang="en">as found and as left</dcc:content>
            </dcc:text>
          </dcc:data>
        </dcc:influenceCondition>
      </dcc:influenceConditions>
      <dcc:results>
        <dcc:result refType="fourtp_dcResistance">
          <dcc:name>
            <dcc:content lang="en">Dc resistance</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:list refType="fourtp_dcOhm">
              <dcc:name>
                <dcc:content lang="en">Dc resistance</dcc:content>
              </dcc:name>
              <dcc:quantity refType="basic_measuredValue">
                <dcc:name>
                  <dcc:content lang="en">Dc resistance</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>1000.01228</si:valueXMLList>
                  <si:unitXMLList>\ohm</si:unitXMLList>
                  <si:expandedUncXMLList>
                    <si:uncertaintyXMLList>0.00098</si:uncertaintyXMLList>
                    <si:coverageFactorXMLList>1.96</si:coverageFactorXMLList>
                    <si:coverageProbabilityXMLList>0.95</si:coverageProbabilityXMLList>
                  </si:expandedUncXMLList>
                </si:realListXMLList>
              </dcc:quantity>
            </dcc:list>
          </dcc:data>
        </dcc:result>
        <dcc:result refType="fourtp_impedance">
          <dcc:name>
            <dcc:content lang="en">4TP impedance</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:list refType="fourtp_absOhm">
              <dcc:name>
                <dcc:content lang="en">|Z|</dcc:content>
              </dcc:name>
              <dcc:quantity refType="fourtp_frequency">
                <dcc:name>
                  <dcc:content lang="en">Frequency</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>1000000 10000000</si:valueXMLList>
                  <si:unitXMLList>\hertz</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="basic_measuredValue">
                <dcc:name>
                  <dcc:content lang="en">|Z|</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>1000.0132 1000.0360</si:valueXMLList>
                  <si:unitXMLList>\ohm</si:unitXMLList>
                  <si:expandedUncXMLList>
                    <si:uncertaintyXMLList>0.0026 0.0071</si:uncertaintyXMLList>
                    <si:coverageFactorXMLList>1.96 1.96</si:coverageFactorXMLList>
                    <si:coverageProbabilityXMLList>0.95</si:coverageProbabilityXMLList>
                  </si:expandedUncXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_uncertaintyIsCmc">
                <dcc:name>
                  <dcc:content lang="en">U is the CMC</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>1 1</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_withinCmc">
                <dcc:name>
                  <dcc:content lang="en">A CMC covers it</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>1 1</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
            </dcc:list>
            <dcc:list refType="fourtp_phaseRad">
              <dcc:name>
                <dcc:content lang="en">θ</dcc:content>
              </dcc:name>
              <dcc:quantity refType="fourtp_frequency">
                <dcc:name>
                  <dcc:content lang="en">Frequency</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>1000000 10000000</si:valueXMLList>
                  <si:unitXMLList>\hertz</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="basic_measuredValue">
                <dcc:name>
                  <dcc:content lang="en">θ</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.0041432 0.041423</si:valueXMLList>
                  <si:unitXMLList>\radian</si:unitXMLList>
                  <si:expandedUncXMLList>
                    <si:uncertaintyXMLList>0.0000064 0.000063</si:uncertaintyXMLList>
                    <si:coverageFactorXMLList>1.96 1.96</si:coverageFactorXMLList>
                    <si:coverageProbabilityXMLList>0.95</si:coverageProbabilityXMLList>
                  </si:expandedUncXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_uncertaintyIsCmc">
                <dcc:name>
                  <dcc:content lang="en">U is the CMC</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0 0</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_withinCmc">
                <dcc:name>
                  <dcc:content lang="en">A CMC covers it</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>1 1</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
            </dcc:list>
            <dcc:list refType="fourtp_tauS">
              <dcc:name>
                <dcc:content lang="en">τ</dcc:content>
              </dcc:name>
              <dcc:quantity refType="fourtp_frequency">
                <dcc:name>
                  <dcc:content lang="en">Frequency</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>1000000 10000000</si:valueXMLList>
                  <si:unitXMLList>\hertz</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="basic_measuredValue">
                <dcc:name>
                  <dcc:content lang="en">τ</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>6.594e-10 6.593e-10</si:valueXMLList>
                  <si:unitXMLList>\second</si:unitXMLList>
                  <si:expandedUncXMLList>
                    <si:uncertaintyXMLList>0.010e-10 0.010e-10</si:uncertaintyXMLList>
                    <si:coverageFactorXMLList>1.96 1.96</si:coverageFactorXMLList>
                    <si:coverageProbabilityXMLList>0.95</si:coverageProbabilityXMLList>
                  </si:expandedUncXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_uncertaintyIsCmc">
                <dcc:name>
                  <dcc:content lang="en">U is the CMC</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0 0</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_withinCmc">
                <dcc:name>
                  <dcc:content lang="en">A CMC covers it</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>1 1</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
            </dcc:list>
          </dcc:data>
        </dcc:result>
        <dcc:result refType="fourtp_acDcDifference">
          <dcc:name>
            <dcc:content lang="en">Ac-dc difference</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:list refType="fourtp_acdcRsUohmPerOhm">
              <dcc:name>
                <dcc:content lang="en">ac-dc of Rs</dcc:content>
              </dcc:name>
              <dcc:quantity refType="fourtp_frequency">
                <dcc:name>
                  <dcc:content lang="en">Frequency</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>1000000 10000000</si:valueXMLList>
                  <si:unitXMLList>\hertz</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="basic_measuredValue">
                <dcc:name>
                  <dcc:content lang="en">ac-dc of Rs</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>-7.6 -834.1</si:valueXMLList>
                  <si:unitXMLList>\micro\ohm\ohm\tothe{-1}</si:unitXMLList>
                  <si:expandedUncXMLList>
                    <si:uncertaintyXMLList>2.5 7.0</si:uncertaintyXMLList>
                    <si:coverageFactorXMLList>1.96 1.96</si:coverageFactorXMLList>
                    <si:coverageProbabilityXMLList>0.95</si:coverageProbabilityXMLList>
                  </si:expandedUncXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_uncertaintyIsCmc">
                <dcc:name>
                  <dcc:content lang="en">U is the CMC</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>1 1</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_withinCmc">
                <dcc:name>
                  <dcc:content lang="en">A CMC covers it</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>1 1</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
            </dcc:list>
            <dcc:list refType="fourtp_acdcRpUohmPerOhm">
              <dcc:name>
                <dcc:content lang="en">ac-dc of Rp</dcc:content>
              </dcc:name>
              <dcc:quantity refType="fourtp_frequency">
                <dcc:name>
                  <dcc:content lang="en">Frequency</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>1000000 10000000</si:valueXMLList>
                  <si:unitXMLList>\hertz</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="basic_measuredValue">
                <dcc:name>
                  <dcc:content lang="en">ac-dc of Rp</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>9.5 882.2</si:valueXMLList>
                  <si:unitXMLList>\micro\ohm\ohm\tothe{-1}</si:unitXMLList>
                  <si:expandedUncXMLList>
                    <si:uncertaintyXMLList>2.5 8.1</si:uncertaintyXMLList>
                    <si:coverageFactorXMLList>1.96 1.96</si:coverageFactorXMLList>
                    <si:coverageProbabilityXMLList>0.95</si:coverageProbabilityXMLList>
                  </si:expandedUncXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_uncertaintyIsCmc">
                <dcc:name>
                  <dcc:content lang="en">U is the CMC</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>1 1</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_withinCmc">
                <dcc:name>
                  <dcc:content lang="en">A CMC covers it</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>1 1</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
            </dcc:list>
            <dcc:list refType="fourtp_acdcAbsUohmPerOhm">
              <dcc:name>
                <dcc:content lang="en">ac-dc of |Z|</dcc:content>
              </dcc:name>
              <dcc:quantity refType="fourtp_frequency">
                <dcc:name>
                  <dcc:content lang="en">Frequency</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>1000000 10000000</si:valueXMLList>
                  <si:unitXMLList>\hertz</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="basic_measuredValue">
                <dcc:name>
                  <dcc:content lang="en">ac-dc of |Z|</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>1.0 23.7</si:valueXMLList>
                  <si:unitXMLList>\micro\ohm\ohm\tothe{-1}</si:unitXMLList>
                  <si:expandedUncXMLList>
                    <si:uncertaintyXMLList>2.5 7.0</si:uncertaintyXMLList>
                    <si:coverageFactorXMLList>1.96 1.96</si:coverageFactorXMLList>
                    <si:coverageProbabilityXMLList>0.95</si:coverageProbabilityXMLList>
                  </si:expandedUncXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_uncertaintyIsCmc">
                <dcc:name>
                  <dcc:content lang="en">U is the CMC</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>1 1</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_withinCmc">
                <dcc:name>
                  <dcc:content lang="en">A CMC covers it</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>1 1</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
            </dcc:list>
          </dcc:data>
        </dcc:result>
        <dcc:result refType="fourtp_budget">
          <dcc:name>
            <dcc:content lang="en">Budget</dcc:content>
          </dcc:name>
          <dcc:description>
            <dcc:content lang="en">Contributions to the standard uncertainty</dcc:content>
          </dcc:description>
          <dcc:data>
            <dcc:list refType="fourtp_modulusBudget">
              <dcc:name>
                <dcc:content lang="en">|Z|</dcc:content>
              </dcc:name>
              <dcc:quantity refType="fourtp_frequency">
                <dcc:name>
                  <dcc:content lang="en">Frequency</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>1000000 10000000</si:valueXMLList>
                  <si:unitXMLList>\hertz</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_contribution">
                <dcc:name>
                  <dcc:content lang="en">dimensions</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>1.1e-08 1.3e-07</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_contribution">
                <dcc:name>
                  <dcc:content lang="en">materials</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>2.5e-08 8.5e-08</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_contribution">
                <dcc:name>
                  <dcc:content lang="en">VNA systematic</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>2.4e-08 1.0e-06</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_contribution">
                <dcc:name>
                  <dcc:content lang="en">connector model</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>4.7e-08 1.3e-06</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_contribution">
                <dcc:name>
                  <dcc:content lang="en">VNA noise</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>8.7e-09 3.8e-07</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_contribution">
                <dcc:name>
                  <dcc:content lang="en">dc resistance</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>5.0e-07 5.0e-07</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_contribution">
                <dcc:name>
                  <dcc:content lang="en">connectors</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>1.8e-08 1.9e-08</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_contribution">
                <dcc:name>
                  <dcc:content lang="en">raised to the CMC</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>1.2e-06 3.1e-06</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_combinedUncertainty">
                <dcc:name>
                  <dcc:content lang="en">combined</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>1.3e-06 3.6e-06</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
            </dcc:list>
            <dcc:list refType="fourtp_phaseBudget">
              <dcc:name>
                <dcc:content lang="en">phase</dcc:content>
              </dcc:name>
              <dcc:quantity refType="fourtp_frequency">
                <dcc:name>
                  <dcc:content lang="en">Frequency</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>1000000 10000000</si:valueXMLList>
                  <si:unitXMLList>\hertz</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_contribution">
                <dcc:name>
                  <dcc:content lang="en">dimensions</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>5.8e-07 5.8e-06</si:valueXMLList>
                  <si:unitXMLList>\radian</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_contribution">
                <dcc:name>
                  <dcc:content lang="en">materials</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>2.6e-08 7.5e-08</si:valueXMLList>
                  <si:unitXMLList>\radian</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_contribution">
                <dcc:name>
                  <dcc:content lang="en">VNA systematic</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>2.6e-06 2.6e-05</si:valueXMLList>
                  <si:unitXMLList>\radian</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_contribution">
                <dcc:name>
                  <dcc:content lang="en">connector model</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>1.6e-06 1.5e-05</si:valueXMLList>
                  <si:unitXMLList>\radian</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_contribution">
                <dcc:name>
                  <dcc:content lang="en">VNA noise</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>9.7e-07 9.7e-06</si:valueXMLList>
                  <si:unitXMLList>\radian</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_contribution">
                <dcc:name>
                  <dcc:content lang="en">dc resistance</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>1.9e-10 1.8e-09</si:valueXMLList>
                  <si:unitXMLList>\radian</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_contribution">
                <dcc:name>
                  <dcc:content lang="en">connectors</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>1.6e-09 1.5e-08</si:valueXMLList>
                  <si:unitXMLList>\radian</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_contribution">
                <dcc:name>
                  <dcc:content lang="en">raised to the CMC</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>4.3e-25 1.9e-23</si:valueXMLList>
                  <si:unitXMLList>\radian</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_combinedUncertainty">
                <dcc:name>
                  <dcc:content lang="en">combined</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>3.3e-06 3.2e-05</si:valueXMLList>
                  <si:unitXMLList>\radian</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
            </dcc:list>
          </dcc:data>
        </dcc:result>
        <dcc:result refType="fourtp_transfer">
          <dcc:name>
            <dcc:content lang="en">Data for transfer</dcc:content>
          </dcc:name>
          <dcc:description>
            <dcc:content lang="en">The certified results before rounding, at further frequencies, and at the temperature and on the date of the dc calibration. A program takes them to other conditions and leads. Each error is an independent variable of unit variance, and its list gives its effect on each quantity.</dcc:content>
          </dcc:description>
          <dcc:data>
            <dcc:list refType="fourtp_constants">
              <dcc:name>
                <dcc:content lang="en">Constants</dcc:content>
              </dcc:name>
              <dcc:quantity refType="fourtp_version">
                <dcc:name>
                  <dcc:content lang="en">Version of these data</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>1</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_dcOhm">
                <dcc:name>
                  <dcc:content lang="en">Dc resistance</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>1000.0122818522</si:valueXMLList>
                  <si:unitXMLList>\ohm</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
            </dcc:list>
            <dcc:list refType="fourtp_values">
              <dcc:name>
                <dcc:content lang="en">Values</dcc:content>
              </dcc:name>
              <dcc:quantity refType="fourtp_frequency">
                <dcc:name>
                  <dcc:content lang="en">Frequency</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>1000000 1333521.43216332 1778279.41003892 2371373.70566166 3162277.66016838 4216965.03428582 5623413.25190349 7498942.09332456 10000000</si:valueXMLList>
                  <si:unitXMLList>\hertz</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_impedanceReal">
                <dcc:name>
                  <dcc:content lang="en">4TP impedance, real part</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>1000.00465795481 999.998297321226 999.986902766541 999.966535635702 999.930184565762 999.865370981703 999.749889958921 999.544235724994 999.178134351501</si:valueXMLList>
                  <si:unitXMLList>\ohm</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_impedanceImaginary">
                <dcc:name>
                  <dcc:content lang="en">4TP impedance, imaginary part</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>4.14322447523902 5.5249164132266 7.36737894613668 9.82425279327407 13.1003830079683 17.4688492042264 23.2936128620288 31.0595700380128 41.4122781015253</si:valueXMLList>
                  <si:unitXMLList>\ohm</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_hpReal">
                <dcc:name>
                  <dcc:content lang="en">Series impedance inside the HP port, real part</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.89452042581717 0.89619833333224 0.898136504010139 0.900375648477367 0.902963110123015 0.905954151232441 0.909413642870716 0.913418383823933 0.91806043966382</si:valueXMLList>
                  <si:unitXMLList>\ohm</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_hpImaginary">
                <dcc:name>
                  <dcc:content lang="en">Series impedance inside the HP port, imaginary part</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.104089023911524 0.136868405985721 0.180280727233012 0.23782599573241 0.314164493960437 0.415502819603266 0.550108747141145 0.728998174597072 0.966852289991395</si:valueXMLList>
                  <si:unitXMLList>\ohm</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_lcReal">
                <dcc:name>
                  <dcc:content lang="en">Series impedance inside the LC port, real part</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.942384008391877 0.944132888452665 0.946153033697289 0.948486870372522 0.951183732775423 0.954301199529632 0.957906847243465 0.962080653577449 0.966918452194224</si:valueXMLList>
                  <si:unitXMLList>\ohm</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_lcImaginary">
                <dcc:name>
                  <dcc:content lang="en">Series impedance inside the LC port, imaginary part</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.106101175590699 0.139469726580912 0.183655035581831 0.242216454640048 0.319893098077473 0.422996334941668 0.559933245436887 0.741905017654746 0.983839365896878</si:valueXMLList>
                  <si:unitXMLList>\ohm</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_sensitivityReal">
                <dcc:name>
                  <dcc:content lang="en">Relative change of Z for one of the dc resistance, real part</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.999995676662102 0.999992700891476 0.999987472268614 0.999978247554408 0.999961928838973 0.999933010479408 0.999881708596294 0.999790641417186 0.99962894675139</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_sensitivityImaginary">
                <dcc:name>
                  <dcc:content lang="en">Relative change of Z for one of the dc resistance, imaginary part</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>-0.000370507661332949 -0.000493949448774281 -0.000658524489935024 -0.000877922680353423 -0.00117036365594219 -0.00156005862317014 -0.00207909279450698 -0.00276977705332286 -0.00368740837461596</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
            </dcc:list>
            <dcc:list refType="fourtp_dcTemperature">
              <dcc:name>
                <dcc:content lang="en">Temperature of the dc calibration</dcc:content>
              </dcc:name>
              <dcc:quantity refType="fourtp_value">
                <dcc:name>
                  <dcc:content lang="en">Value</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>23</si:valueXMLList>
                  <si:unitXMLList>\degreecelsius</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_standardUncertainty">
                <dcc:name>
                  <dcc:content lang="en">Standard uncertainty</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.1</si:valueXMLList>
                  <si:unitXMLList>\degreecelsius</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
            </dcc:list>
            <dcc:list refType="fourtp_error">
              <dcc:name>
                <dcc:content lang="en">Error 1.1</dcc:content>
              </dcc:name>
              <dcc:quantity refType="fourtp_term">
                <dcc:name>
                  <dcc:content lang="en">Term of the effective degrees of freedom</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>1</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_isCommon">
                <dcc:name>
                  <dcc:content lang="en">Common to all configurations</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>1</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_onDcResistance">
                <dcc:name>
                  <dcc:content lang="en">Effect on DcResistance</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>5.0004385e-07 5.0004385e-07 5.0004385e-07 5.0004385e-07 5.0004385e-07 5.0004385e-07 5.0004385e-07 5.0004385e-07 5.0004385e-07</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_onModulusOverDc">
                <dcc:name>
                  <dcc:content lang="en">Effect on ModulusOverDc</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>-2.1618586e-12 -3.6498744e-12 -6.2644151e-12 -1.0877177e-11 -1.9037250e-11 -3.3497698e-11 -5.9150889e-11 -1.0468847e-10 -1.8554289e-10</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_onPhase">
                <dcc:name>
                  <dcc:content lang="en">Effect on Phase</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>-1.8527008e-10 -2.4699638e-10 -3.2929112e-10 -4.3899984e-10 -5.8523315e-10 -7.8009772e-10 -1.0396376e-09 -1.3850100e-09 -1.8438659e-09</si:valueXMLList>
                  <si:unitXMLList>\radian</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
            </dcc:list>
            <dcc:list refType="fourtp_error">
              <dcc:name>
                <dcc:content lang="en">Error 2.1</dcc:content>
              </dcc:name>
              <dcc:quantity refType="fourtp_term">
                <dcc:name>
                  <dcc:content lang="en">Term of the effective degrees of freedom</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>2</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_isCommon">
                <dcc:name>
                  <dcc:content lang="en">Common to all configurations</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_onDcResistance">
                <dcc:name>
                  <dcc:content lang="en">Effect on DcResistance</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>1.8606976e-08 1.8606976e-08 1.8606976e-08 1.8606976e-08 1.8606976e-08 1.8606976e-08 1.8606976e-08 1.8606976e-08 1.8606976e-08</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_onModulusOverDc">
                <dcc:name>
                  <dcc:content lang="en">Effect on ModulusOverDc</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>8.4602720e-09 1.2847943e-08 1.9505924e-08 2.9589549e-08 4.4824119e-08 6.7770945e-08 1.0220473e-07 1.5363745e-07 2.3002388e-07</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_onPhase">
                <dcc:name>
                  <dcc:content lang="en">Effect on Phase</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>4.6316240e-07 6.1579803e-07 8.1836045e-07 1.0869747e-06 1.4428609e-06 1.9138829e-06 2.5365340e-06 3.3584659e-06 4.4416860e-06</si:valueXMLList>
                  <si:unitXMLList>\radian</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_onHpResistance">
                <dcc:name>
                  <dcc:content lang="en">Effect on HpResistance</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>-7.9683201e-04 -7.8167317e-04 -7.6418478e-04 -7.4401923e-04 -7.2078514e-04 -6.9404819e-04 -6.6333793e-04 -6.2816575e-04 -5.8806330e-04</si:valueXMLList>
                  <si:unitXMLList>\ohm</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_onHpReactance">
                <dcc:name>
                  <dcc:content lang="en">Effect on HpReactance</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>9.0592933e-05 1.0327160e-04 1.1746480e-04 1.3325785e-04 1.5069987e-04 1.6978202e-04 1.9040742e-04 2.1235002e-04 2.3519937e-04</si:valueXMLList>
                  <si:unitXMLList>\ohm</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_onLcResistance">
                <dcc:name>
                  <dcc:content lang="en">Effect on LcResistance</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>-8.1509245e-04 -8.0034345e-04 -7.8332859e-04 -7.6371038e-04 -7.4110923e-04 -7.1510477e-04 -6.8524320e-04 -6.5105608e-04 -6.1210007e-04</si:valueXMLList>
                  <si:unitXMLList>\ohm</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_onLcReactance">
                <dcc:name>
                  <dcc:content lang="en">Effect on LcReactance</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>8.8086524e-05 1.0040200e-04 1.1418405e-04 1.2951332e-04 1.4643444e-04 1.6493466e-04 1.8491417e-04 2.0614579e-04 2.2822067e-04</si:valueXMLList>
                  <si:unitXMLList>\ohm</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
            </dcc:list>
            <dcc:list refType="fourtp_error">
              <dcc:name>
                <dcc:content lang="en">Error 2.2</dcc:content>
              </dcc:name>
              <dcc:quantity refType="fourtp_term">
                <dcc:name>
                  <dcc:content lang="en">Term of the effective degrees of freedom</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>2</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_isCommon">
                <dcc:name>
                  <dcc:content lang="en">Common to all configurations</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_onModulusOverDc">
                <dcc:name>
                  <dcc:content lang="en">Effect on ModulusOverDc</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>1.1732592e-06 1.2651561e-06 1.3863081e-06 1.5459734e-06 1.7564393e-06 2.0340783e-06 2.4007578e-06 2.8857038e-06 3.5279522e-06</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_onPhase">
                <dcc:name>
                  <dcc:content lang="en">Effect on Phase</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>7.7906483e-08 1.4986025e-07 2.8476245e-07 5.3358764e-07 9.8485615e-07 1.7897959e-06 3.2035218e-06 5.6528262e-06 9.8486950e-06</si:valueXMLList>
                  <si:unitXMLList>\radian</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_onHpResistance">
                <dcc:name>
                  <dcc:content lang="en">Effect on HpResistance</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>-1.2664267e-04 -1.7431364e-04 -2.3515778e-04 -3.1024647e-04 -3.9964329e-04 -5.0224787e-04 -6.1602685e-04 -7.3884105e-04 -8.7009057e-04</si:valueXMLList>
                  <si:unitXMLList>\ohm</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_onHpReactance">
                <dcc:name>
                  <dcc:content lang="en">Effect on HpReactance</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>1.8409969e-05 2.9535642e-05 4.6465883e-05 7.1590970e-05 1.0797171e-04 1.5950895e-04 2.3134633e-04 3.3083552e-04 4.6969022e-04</si:valueXMLList>
                  <si:unitXMLList>\ohm</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_onLcResistance">
                <dcc:name>
                  <dcc:content lang="en">Effect on LcResistance</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>-1.2254210e-04 -1.6860556e-04 -2.2737763e-04 -2.9989305e-04 -3.8623070e-04 -4.8538459e-04 -5.9552418e-04 -7.1485397e-04 -8.4329840e-04</si:valueXMLList>
                  <si:unitXMLList>\ohm</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_onLcReactance">
                <dcc:name>
                  <dcc:content lang="en">Effect on LcReactance</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>1.7918795e-05 2.8725514e-05 4.5150895e-05 6.9494212e-05 1.0469220e-04 1.5448235e-04 2.2380036e-04 3.1974231e-04 4.5372061e-04</si:valueXMLList>
                  <si:unitXMLList>\ohm</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
            </dcc:list>
            <dcc:list refType="fourtp_error">
              <dcc:name>
                <dcc:content lang="en">Error 2.3</dcc:content>
              </dcc:name>
              <dcc:quantity refType="fourtp_term">
                <dcc:name>
                  <dcc:content lang="en">Term of the effective degrees of freedom</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>2</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_isCommon">
                <dcc:name>
                  <dcc:content lang="en">Common to all configurations</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_onPhase">
                <dcc:name>
                  <dcc:content lang="en">Effect on Phase</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>3.2317342e-06 4.3031365e-06 5.7269513e-06 7.6158863e-06 1.0114803e-05 1.3405226e-05 1.7704417e-05 2.3249228e-05 3.0241156e-05</si:valueXMLList>
                  <si:unitXMLList>\radian</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_onHpResistance">
                <dcc:name>
                  <dcc:content lang="en">Effect on HpResistance</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>-8.4726439e-03 -8.4432474e-03 -8.4097469e-03 -8.3721085e-03 -8.3310289e-03 -8.2887381e-03 -8.2504111e-03 -8.2266612e-03 -8.2383075e-03</si:valueXMLList>
                  <si:unitXMLList>\ohm</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_onHpReactance">
                <dcc:name>
                  <dcc:content lang="en">Effect on HpReactance</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>2.2860675e-04 2.6678967e-04 3.1151713e-04 3.6372988e-04 4.2429358e-04 4.9382197e-04 5.7235359e-04 6.5865406e-04 7.4844153e-04</si:valueXMLList>
                  <si:unitXMLList>\ohm</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_onLcResistance">
                <dcc:name>
                  <dcc:content lang="en">Effect on LcResistance</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>-8.4483021e-03 -8.4217604e-03 -8.3916250e-03 -8.3579898e-03 -8.3217223e-03 -8.2852770e-03 -8.2541156e-03 -8.2392118e-03 -8.2618394e-03</si:valueXMLList>
                  <si:unitXMLList>\ohm</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_onLcReactance">
                <dcc:name>
                  <dcc:content lang="en">Effect on LcReactance</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>2.1370431e-04 2.4988117e-04 2.9240165e-04 3.4222145e-04 4.0024714e-04 4.6717710e-04 5.4320693e-04 6.2737878e-04 7.1588812e-04</si:valueXMLList>
                  <si:unitXMLList>\ohm</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
            </dcc:list>
            <dcc:list refType="fourtp_error">
              <dcc:name>
                <dcc:content lang="en">Error 2.4</dcc:content>
              </dcc:name>
              <dcc:quantity refType="fourtp_term">
                <dcc:name>
                  <dcc:content lang="en">Term of the effective degrees of freedom</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>2</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_isCommon">
                <dcc:name>
                  <dcc:content lang="en">Common to all configurations</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_onHpResistance">
                <dcc:name>
                  <dcc:content lang="en">Effect on HpResistance</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>4.4790560e-02 4.4712534e-02 4.4624343e-02 4.4524976e-02 4.4413384e-02 4.4288446e-02 4.4148887e-02 4.3993050e-02 4.3818291e-02</si:valueXMLList>
                  <si:unitXMLList>\ohm</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_onHpReactance">
                <dcc:name>
                  <dcc:content lang="en">Effect on HpReactance</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>-4.9185696e-04 -5.5412995e-04 -6.2165135e-04 -6.9391259e-04 -7.6997370e-04 -8.4832759e-04 -9.2674591e-04 -1.0021307e-03 -1.0704621e-03</si:valueXMLList>
                  <si:unitXMLList>\ohm</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_onLcResistance">
                <dcc:name>
                  <dcc:content lang="en">Effect on LcResistance</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>2.7646771e-02 2.7652736e-02 2.7659550e-02 2.7667176e-02 2.7675390e-02 2.7683591e-02 2.7690470e-02 2.7693377e-02 2.7687018e-02</si:valueXMLList>
                  <si:unitXMLList>\ohm</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_onLcReactance">
                <dcc:name>
                  <dcc:content lang="en">Effect on LcReactance</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>-1.2801968e-04 -1.4380632e-04 -1.6080889e-04 -1.7888217e-04 -1.9779471e-04 -2.1721759e-04 -2.3672211e-04 -2.5580667e-04 -2.7402815e-04</si:valueXMLList>
                  <si:unitXMLList>\ohm</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
            </dcc:list>
            <dcc:list refType="fourtp_error">
              <dcc:name>
                <dcc:content lang="en">Error 2.5</dcc:content>
              </dcc:name>
              <dcc:quantity refType="fourtp_term">
                <dcc:name>
                  <dcc:content lang="en">Term of the effective degrees of freedom</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>2</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_isCommon">
                <dcc:name>
                  <dcc:content lang="en">Common to all configurations</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_onHpReactance">
                <dcc:name>
                  <dcc:content lang="en">Effect on HpReactance</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>1.6680508e-03 1.9147981e-03 2.1962982e-03 2.5170037e-03 2.8818917e-03 3.2965904e-03 3.7676002e-03 4.3026716e-03 4.9114270e-03</si:valueXMLList>
                  <si:unitXMLList>\ohm</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_onLcResistance">
                <dcc:name>
                  <dcc:content lang="en">Effect on LcResistance</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>4.5707148e-03 4.5025012e-03 4.4218053e-03 4.3259927e-03 4.2117703e-03 4.0750359e-03 3.9107261e-03 3.7126529e-03 3.4732180e-03</si:valueXMLList>
                  <si:unitXMLList>\ohm</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_onLcReactance">
                <dcc:name>
                  <dcc:content lang="en">Effect on LcReactance</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>5.1915851e-04 5.9225448e-04 6.7435139e-04 7.6614046e-04 8.6824983e-04 9.8123558e-04 1.1056014e-03 1.2418555e-03 1.3905931e-03</si:valueXMLList>
                  <si:unitXMLList>\ohm</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
            </dcc:list>
            <dcc:list refType="fourtp_error">
              <dcc:name>
                <dcc:content lang="en">Error 2.6</dcc:content>
              </dcc:name>
              <dcc:quantity refType="fourtp_term">
                <dcc:name>
                  <dcc:content lang="en">Term of the effective degrees of freedom</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>2</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_isCommon">
                <dcc:name>
                  <dcc:content lang="en">Common to all configurations</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_onLcResistance">
                <dcc:name>
                  <dcc:content lang="en">Effect on LcResistance</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>3.4943212e-02 3.4848925e-02 3.4742547e-02 3.4623057e-02 3.4489564e-02 3.4341409e-02 3.4178312e-02 3.4000560e-02 3.3809247e-02</si:valueXMLList>
                  <si:unitXMLList>\ohm</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_onLcReactance">
                <dcc:name>
                  <dcc:content lang="en">Effect on LcReactance</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>-5.8718993e-04 -6.6197471e-04 -7.4313979e-04 -8.3004957e-04 -9.2149991e-04 -1.0155188e-03 -1.1091259e-03 -1.1980610e-03 -1.2765191e-03</si:valueXMLList>
                  <si:unitXMLList>\ohm</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
            </dcc:list>
            <dcc:list refType="fourtp_error">
              <dcc:name>
                <dcc:content lang="en">Error 2.7</dcc:content>
              </dcc:name>
              <dcc:quantity refType="fourtp_term">
                <dcc:name>
                  <dcc:content lang="en">Term of the effective degrees of freedom</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>2</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_isCommon">
                <dcc:name>
                  <dcc:content lang="en">Common to all configurations</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="fourtp_onLcReactance">
                <dcc:name>
                  <dcc:content lang="en">Effect on LcReactance</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>1.5538960e-03 1.7863620e-03 2.0524482e-03 2.3567578e-03 2.7045222e-03 3.1017467e-03 3.5554431e-03 4.0740075e-03 4.6678392e-03</si:valueXMLList>
                  <si:unitXMLList>\ohm</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
            </dcc:list>
          </dcc:data>
        </dcc:result>
        <dcc:result refType="fourtp_plot">
          <dcc:name>
            <dcc:content lang="en">Plot</dcc:content>
          </dcc:name>
          <dcc:description>
            <dcc:content lang="en">The ac-dc difference of |Z|, its U, and the time constant. Bands are ± U; lines only join the points.</dcc:content>
          </dcc:description>
          <dcc:data>
            <dcc:byteData>
              <dcc:fileName>plot-1.png</dcc:fileName>
              <dcc:mimeType>image/png</dcc:mimeType>
              <dcc:dataBase64>iVBORw0KGgoAAAANSUhEUgAABLAAAAR0CAYAAABhWO9tAAAACXBIWXMAABcSAAAXEgFnn9JSAAEAAElEQVR4nOzdeXxcddn///eZc2bOmSQzk7bZutCWlkLblEVlUyg7lAIloIB6q9yyuHArqMDt8hVvvcVdFPHW741fFoFbbheUH6EsIouglU1RxKZ0odKWLkmTptkzySzn98dkppkkbdN0kjOZeT0fjz4S5kzOXAk5ycw71+f6GK7rugIAAAAAAADylM/rAgAAAAAAAIB9IcACAAAAAABAXiPAAgAAAAAAQF4jwAIAAAAAAEBes7wuoJDU1NSou7tbs2fP9roUAAAAAACASWXLli0qLS1VY2PjsGN0YOVQd3e3YrGY12WgyCUSCSUSCa/LAIoW1yDgHa4/wDtcf4B3Cun6i8Vi6u7uHvEYHVg5lO68amho8LgSFLOWlhZJUkVFhceVAMWJaxDwDtcf4B2uP8A7hXT91dbW7vUYHVgAAAAAAADIawRYAAAAAAAAyGsEWAAAAAAAAMhrBFgAAAAAAADIawRYAAAAAAAAyGvsQugh13Xluq7XZaDAJJPJrLdeMwxDhmF4XQYAAAAAYBIjwJpgiURCzc3N6uzsVDwe97ocFKD099WuXbs8riTFMAwFAgHNmDFDjuN4XQ4AAAAAYBJiCeEE6unp0caNG7V7927CK4wb0zRlmqbXZWS4rqu+vj5t2bJF0WjU63IAAAAAAJMQHVgTqKWlRYlEQrZtq6qqSrZt51XQgMIQi8UkSX6/3+NKUuLxuLZt26ZoNKrt27dr3rx5XpcEAAAAAJhkCLAmiOu66u7uliTNnDlTtm17XBEKlc/ny3rrtUAgoJkzZ2rjxo3q7++X67rMxAIAAAAAHJD8eIVbBAYPa8+XzhhgolhWKitn4wIAAAAAwFgQYAEAAAAAACCvEWABAAAAAAAgrxFgoeD89a9/1VVXXaUzzzxTl156qSTp8ssv10033eRxZblx9dVX6wtf+ILXZQAAAAAAMGEY4o6c2759u/73f/9Xf/7zn9XW1qbKykrNmzdP733ve1VbWzuuj71lyxa9613v0tVXX63/83/+j0pKSiRJL7/8sjo6Osb1sXPp8ssv1+zZs/W1r31t2LG//OUvmjVrlgdVpWZYPfnkk3rkkUf0xhtvaMqUKXr729+uq666SuXl5Z7UBAAAAADFwHVdxRKu4smkYglXsURS8aSr1s4++QxDFRVeVzi+CLCQUz/+8Y91ww036F3vepf+5V/+RbNnz1Zzc7MefPBBHXnkkfrOd76jG2+8cdwe/4EHHlBfX5++853vZMIrSbrvvvuy/jvf7Stwu/POOz3bxfJ973ufEomEzjzzTC1fvlybN2/W9773PX3zm9/UH/7wBy1evNiTugAAAABgMtpbKBVLuIolB72fSCqRHHlDrGhvTI5V+AvsCLAKxIbmLt310lvatLtHc6eU6KoTDtGCyrIJreF//ud/9MlPflJf/OIXh3UOfeADH9Cjjz6qV155ZVxr2Lp1q2zbHhZWHX/88eP6uBPp2GOP9eyxf/KTnwzrtFq2bJnmzZunb33rW7rvvvu8KQwAAAAA8kQ6lNoTRiUVS7qKH0AoheEIsArAT1/eoo888FrWN/4tz23UHZcepSuOnz0hNfT19emzn/2samtr9dWvfnXE+5x//vk688wzs27761//qrvvvltvvPGGSkpKdOqpp+rqq69WaWlp5j7ve9/7tHjxYn3mM5/R9773Pb300kuqqKjQxz72MZ188smSpP7+fp1zzjnasGGD+vv7ddpppw17/JNPPnlYsPbkk0/q3nvvVWtrq4477jjdeOON+sY3vqHGxkb99Kc/zdzvzDPP1CWXXKJrrrkm6+M/+9nPqrW1VXfeeeewej/1qU/pBz/4gV566SWdd955+uQnP6nPfvazevnllyVJpmmqoqJCp556qq666qpMV9U555yjLVu2qKWlJfN5zJ49OxMOXX311aqsrNQ3v/nNEb+WGzZsUDAY1Omnnz6mr+W+jLRMcM6cObJtW+3t7fv9eAAAAACYjJJJNxNGjRRKpbqoCKXGEwFWHuiPJ7V5d8+YPnZTa48+8qu/KzHk+kgkXX3kV3/XrIijuVMPbOncnCklChxg++Gf/vQnNTY26uMf/7h8vr1/rOM4mff/53/+R1dccYUuvvhiffSjH1VTU5O++tWv6o477tAf//hHTZkyRZL04osvKhaL6QMf+IDOPvtsffzjH9edd96p008/XS+//LLe9ra3ybIsfeUrX9Ftt92mRx99VF/5yleyHvfyyy8fFr7cfvvtuuaaa3TllVfqYx/7mDZt2qTLLrtMrutq69atWfd97rnn9La3vW3Y5/Paa6+psbEx67YXX3xRfX19es973qMLL7xQl19+ubZv3y5J+uAHP6jzzjtPUir0a2ho0Ne+9jWtXLlSjz/+uCTppptu0gc/+EHNnj0783kM7igbaQbW4K/lVVddpZ07d+rrX//6mL6WB+r//t//q/7+fl1++eUH/LEAAAAA4JXBoVQqjEq9zVrGN/A+oZT3CLDywObdPTr8W7/P+XkTrnTO/3vpgD9u/edPP+Dlh2vXrpUkLVy4cFT3b21t1TXXXKPly5frgQceyNx+2mmnacmSJbrpppv04x//OHP7I488ohdffDETsCxfvlyzZs3SLbfcovvvv18+n0+nnXaafv3rX2feH2zoksJdu3bp+uuv1wc/+EHdddddmduPOeYYnXXWWTriiCMO6PMf6tFHH9Uf//hHnXDCCZKkeDwuSTrqqKOy7rds2TIdd9xxOuWUU/SHP/xBp5xyik455RSVlJSooqJixE6yoYZ+LWOxmKRU19hYvpajceaZZ6q/v19btmxRPB7XY489pnPPPXdUHwsAAAAA4yWZHFiml3CHhFGEUpMdARZyIhqNStKoh4s/8cQT6u7u1sc//vGs2xctWqTTTz9dDz74YFbocuSRR2Z1BwUCAR1//PFqaGgYU71PPPGEent7ddVVV2Xdfuqpp2rOnDljOudgRxxxRCa8kiTLSl1q/f39uu+++/Tss8+qqalJsVgsEzitWbNGp5xyygE/lhdfy//4j/9Qf3+/3njjDd122236t3/7Nz3yyCMMcQcAAACQc/sKpQYv3YslXCVdQqlCRYCVB+ZMKdH6z58+po/97rMbdceLW/Z6/KMnztaNp80/4HoOVFVVlSRp586do7r/W2+9JUmaN2/esGPz5s3T008/rf7+fgUCgVRNI4RK06ZNG/NQ+PTjj3TeOXPmqKmpaUznTZs7d+6w2+LxuE4//XS98cYbuuGGG1RbW6vS0lK1trbq+eefV1dX15gey4uv5amnnipJOvvss3XZZZdp0aJFuvrqq/X888+P5VMAAAAAUGTSodTQACo+wm2EUnu3ZXevfvO3Ru3sjunt67s92dBtohBg5YGA5RvzN9i/nzZfd7/81oitj6bP0I2nzZ+Qb970APBVq1bpox/96H7vHwwGJUmdnZ3DjnV0dMjv98vv92duG/x+mmEYcsf4g2x/jz/S/fv6+obdvmvXrhHPP3hwetqTTz6p559/Xg899JDq6uoytx/szoxefy2nTZumE088UY899piSyeQ+Z6ABAAAAKFyJ5MgBVPq2wcv4CKUO3sMNjfr6UxsyM7Gf3Ng24Ru6TSReaU5yCyrLdMelR8n0GVm3mz5Dd1569IQlr3PnzlVdXZ0eeOABvfHGGyPep7+/X7//fWrW13HHHScpFXgNFo/H9eKLL+rYY4+VYRjDzpEr6cd/8cUXs27v6OjIzPMa7JBDDtGmTZuybmtvbx/xvnvT0tIiSZo/P7sj7oknnhh230AgoEQiMarzev21lKStW7eqsrKS8AoAAAAoMImkq754Ql19ce3u6VdzV5+2t0e1ubVHG1u6tbapU6t3dOhvW9v16rZ2rd7RqXU7u7SxpVtbdvdqR0dUzV39auuNqbs/ob54kvAqB95s7dHXBoVXaYmkq4888Jo2NI9thU8+owOrAFxx/GydfOhU3f3yW9rU2qO5U0t05fET3zb4//7f/9NJJ52kZcuW6d577810ZUnSP/7xD/3bv/2bTjrpJJ1++uk68cQTdcopp+g73/mOzj77bB155JFyXVdf/OIXtXnzZt12223jWus73/lOvfOd79Q3vvENnXXWWZo3b54SiYQ+//nPa8aMGcPuf/HFF+uWW27RP/7xDx155JHq7+/XZz/7Wc2cOXPUj3nsscfK5/Ppvvvu03e+8x1J0vPPP6/f/e53w+47Z84cvfHGG3Jdd7/h09Cv5cKFC+W6rm666aacfi2bmpr0v//7v/rYxz6WGYofi8X03e9+V3/729/0jW98IyePAwAAAGB8JfYxRyp7Vz46pbzU05/QtvaotrX3amt7dOD9qLa2R/VWW6/29n8mkXR198tv6ZvnL5rQescbAVaBWFBZ5vk3Z1VVlV5++WX9x3/8h84//3yFw2HNnj1bzc3N2rRpk+rq6vS+970vc/8HH3xQV111ld7xjndo0aJF2rlzp2KxmO68886sJXbj5Te/+Y0uueQSLVq0SLW1tWpra9NXv/pVbdq0Sdu3b8+672c/+1k999xzOu644zL3vfXWW7V582Y1NjaO6vEWLVqk73//+/r85z+vBx98UIFAQJFIRLfffruOOeaYYY933nnnaf78+Zo9e7Zmz56t++67b6/nHvy1XLhwoZqbm3P+tYxEItq5c6cOO+wwRSIRlZWVaePGjQoEAvre976n66+/PiePAwAAAODA7SuUSoVRhFL5Jum6aunuT4VSbVFt6+gd9H5UrT2xMZ97U2tPDivND4Y71sE3GKa2tlaSRtzNLZlMat26dZJSO9QV+lKrRCKhdevWqa2tTVVVVTrkkEP2ukPhzp07tXHjRpWUlKi2tjazY1/aiy++qHA4PGyHu7Vr16q1tVXvete7Mrdt2LBBO3bsGLab38svv6ySkhItWbJk2ONv2LBBra2tWrRokcLhsI455hhNnTpVzzzzzLD7rl27Vh0dHZkB7K+99pr6+/t17LHH7rfetPb2dq1fv16RSESHH364YrGY/vSnP2n+/Pk65JBDMvfr6enRmjVr1N3drWAwqOOPP16S9Je//EW2bevII48c8Wu5bt06BYNBHXPMMQf1tdybRCKhf/7zn2publZlZaXmz5+/3+/nYvv+R3FLLxeuqKjwuBKg+HD9Ad7h+hsfiZHmSA3ajS8dSsUSSfHKPj9F4wltH9Q5tedtr7a396kvkdzvOUxDqgk7mhlxNCuSevvajg49t7F1rx/z+TMO87zJZSz2lasQYOUQAdbk19zcrNmzZ+vaa6/NLPObbGKxVEo/0rB2r/D9j2LCE3jAO1x/gHe4/kYvPmiQ+Uih1OAuKl6t5z/XddXaE8sKpgaHVc3d/aM6T2nAzIRTsyLB1Nvy1H/XlNmyzOzXUFt29+rS+/4ybAaWlJqJ/fpnT5uUuxHuK1dhCSGK1gsvvCDDMHTiiSdKkrq7u3XNNdfIdV195CMf8bg6AAAAAJPF4FBqTxg18m58hFKTT388qR2de5b2DV3y1xvbfxeVIak6ZGd1UQ0OqyKOdUCbb82eEtQXz1qQtQuhNPEbuk0kAiwUrZqaGn3wgx/Uli1bVF1drbVr12rq1Kl68MEHtWDBAq/LAwAAAOChwTOj9oRRhFKFyHVdtUfjA51T2R1U29qjaurs2+vA9MGCfl9WKDU4rJoechSwcrsS5cLaGh0zI6IH/7ZZO7tjevucCk82dJsoBFgoWoceeqj+9Kc/qampSW+++aYikQjL2wAAAIACtq9QKjZkaR+hVGGJJ5Jq7OpLdU6NsNyvuz8xqvNUlgaygqlZ5UHNHJhPNbXEf0BdVLkwe0pQHz+uRo7l0zsOnz2hjz3RCLBQ9Kqrq1VdXe11GQAAAADGYPAg88wyvkFzpAilikdXX1xbB3dRpZf8tUXV2BkdcV7UULbp04yIPWIX1YyII8cyx/8TwYgIsAAAAAAAeWWkAGrwbellfIRSxSWRdLWzq2/Ijn69maV+7dH4qM4ztcQ/4hyqWRFH00oD8k1wFxVGhwALAAAAADCuXDcdOGUHUIPnSA0egI7i1dOfGAikerPmUG1tj2p7R1Tx5P6/PyyfoRnhQcPSyx3NCjuaORBUlQToopqMCLAmyOB1sLFYTLZte1gNMLHi8dRfQgzDmPA14QAAABgf6VAqlkiquz+ueMJVfCBgIJTC3iRdVy3d/YOCqezlfq09sVGdJ+JYI3ZQzYo4qiyzZfp43VFoCLAmiGEYKi0tVXd3t7Zt26aqqirZti3TJPlFbiWTyay3XovH49q2bZskKRAIEGABAADkscGh1PCle3vCqKGhVLQzKklyFPWqdOSRaDyh7e3RYbv5bW3v1fb2PvUl9v9axTSkmoHh6DPDjmaVDwqrwo5CDnFGseH/+ASqqKhQNBpVX1+f3nrrLa/LQYFyB4YA5FtQZJqmZsyY4XUZAAAARWdwKDV86d7eQylgb1zXVWtPbMTd/La1R9Xc3T+q85QGzD27+Q0eml7uqKbMlmWyQzz2IMCaQCUlJZo/f76am5vV2dmZWVYF5FIikdr+1bLy4/I2DEOBQEAzZsyQ4zhelwMAAFAQXDd7md5IoVT6OKEUxqI/ntSOzuwuqtQyv1RY1RvbfxeVIak6ZGft5Dc4rIo4Vt794R35Kz9e4RYR0zRVU1Ojmpoaua6b6ZYBcqWlpUVSquMvHzD3CgAAYHSGhlLDlu4NWtKXGMUga2BfXNdVezQ+bCe/dFjV1Nmn0XyXBf2+gWV+wUHL/FJvp4ccBSy6qJAbBFge4oU9xoPP58t6CwAAAO+kQ6k9YVRSsaS7Z8keoRTGUTyRVGNXX6pzaujQ9PaouvsTozpPZWlgSBdVMPP+1BI/r2vzgK8IhtYTYAEAAADAAUgmhw46zw6lBi/pI5TCeOvqi2vrCLv5bWuPqrEjqtGsIA2YxrBgKv12RsSRY7H5WL4xDKk0YCnsWEpYQTn+wv9/RIAFAAAAoOgNDqVSYVTq7eBlfIRS8EIi6aq5q28gpIoOW/LXHh3dbOWpJf7hu/kNhFQVpQH56KLKe37Tp4iTCq3Cjl/mQNdVS3+Xx5VNDAIsAAAAAAUpmbXD3sihVPp9Qil4qac/MRBI9WprR1Tb2vbMo9reEVV8FN+fls/QjPDQYemprqqZEUclgcLv0Ck0hiGV2ZbCtqVI0K9gEXRZ7QsBFgAAAIBJY2golbWMb8hufEk2TEKeSLquWrr7h8+hGlju19oTG9V5Io41bCe/WQP/KsvsTEcOJq+A5csEViHb4v/pIARYAAAAADyVDqWGBlDxEW4jlEK+isYT2j5kJ790WLW9vU99ieR+z2EaUk3I0cxyZ/hyv7CjkMNL+EJjGFLITi0JjDhWUcyyGiu++wEAAADkXCI5cgCVvm3wMj5CKUwGruuqtSeWCqY6otra1psVVjV394/qPKUBc9Cg9D1zqGaVO6ops2WZ7CZe6GzLp7BjKeKkuqyKYQfBXCDAAgAAADAqg0OpkeZIEUphsuuPJ7WjM7uLKrXMLxVW9cb230VlSKoO2UPmUO0JqyKOJYOB6UXFZxgqs01FHL8iQUs2uzqOCQEWAAAAUMQSyZEDqKzZUklXcUIpFADXddUejQ/byS8dVjV19mk03+WO5Ust7wsHM8v80kv+poccBSy6qIqd4zcHZllZKgvQZZULBFgAAABAgRkaSmUt4xu0Gx+hFApRPJFUY1dfqnNqyND0be1RdfUnRnWeytJAVgfVzEgw8/7UEj9dVMjiMwyFHEsRx1LYoctqPBBgAQAAAJNAYqQ5UoN240uHUrFEUmRSKHRdfXFtHWE3v23tUTV2RJUYxTUQMI1hwVT67YywwzBt7FfQb2ZmWZXZJqHmOCPAAgAAADwSH7Rkb6RQanAXFaEUikki6aq5q28gpBreRdUejY/qPFNL/Fm7+Q1e8ldRGpCPwAEHwPQZCtnpLis/S0UnGAEWAAAAkEODQ6k9YVT2Mj5CKUDq6U8MBFK92toR1baBJX9bO6La0RFVbBRtVJbP0Izw0GHpqa6qGRFbpQFe8uLgBP2mIkFLYZsuK69xNQMAAAD7MXhm1N5CqXQXFaEUkJJ0Xe3q7h+xg2pre1StPbFRnSfiWIN29AtmhVVVZbZMhmMjh0yfkVkWGHYs+U26rPJFwQRY7e3t2r17t0KhkKZNm7bf+/f29qq9vV0VFRWyrIL5MgAAAGCUhoZSWcv4hiztI5QCRhaNJ7S9Pao3Gzu0raNfO/t2ZcKq7e196ksk93sO05BqQo5mlqd28psZSS35mxUJambYUcjh9RrGV0nAzARWpQG6rPLVpP5JsHnzZv3mN7/Rww8/rFWrVimRSOiqq67SnXfeudePWbduna677jo99dRTSiaTKi0t1Yc+9CF95zvfUSgUmsDqAQAAkGuJRFK9sURWADV4yR6hFHBgXNdVa08s1TnVEdXWtt5MB9W29qiau/tHdZ7SgJm1vG/wcr+akC2LLhdMIMs0FLb9A51WFt9/k8SkDrC++93v6sc//rEkKRAIKJHY93aoW7Zs0dKlS9Xc3Cy/36/Kykrt3LlTt99+u9auXaunn35aPh/fuAAAAPlkpABq8G3pZXxd7V1yXcnpD3hdMjCp9MeT2tEZzQqmBi/5643tv4vKkFRZ6tchU0qylvilw6qIY9HVAk+VBkxFgn6FbUul9qSOQorWpP6/NnfuXF1//fVasWKF4vG4zj777H3e/6abblJzc7MuuOAC3XfffZoyZYpef/11XXDBBXr22Wf185//XB/4wAcmqHoAAIDi5LqpwGloADV4jlT6tgPplKKjChiZ67pqj8ZHnEO1rT2qps4+jebycSxfage/cDCzzC+9w98UI6qA6ZMTKh/vTwcYFb/pU9ixUv9suqwKwaQOsG688cbM+88+++w+79vb26vf/OY3Ki0tzYRXkrRo0SL96Ec/0nnnnaf77ruPAAsAAGAM0qFU9jK94aFUegA6gNyKJ101pruo2oYPTe/q3/dqlbTK0sCggenZy/2mlvj32kUV7RzdUkJgvBiGVBqwMssCS9iBsuAUzf/RV199VT09Pbrgggsy4VXaOeeco1AopBdeeMGj6gAAAPLPSKFU1vuDduMjlALGX1dfXFv30kXV2BHVaC7DgGlkLe0bHFbNCDty/Ob4fyJAjvhNnyLpLivHz46UBa5oAqw333xTUqrjaijTNHX44YfrlVdeUXNzsyorKye6PAAAgAkxOJQa3iVFKAV4KZF01dzVNxBSDe+iao/GR3WeqSX+zNK+mZHUkr/0+xWlAfmYRYVJyjCkMju1JDAS9CtI4FpUiibA6uzslCRFIpERj5eXl0uSOjo69htg1dbWjnj7xo0bNXfuXLW0tIy9UOAgtbe3e10CUNS4BuGFdCiVSO55O/j9eOZ4UqPY0X7S6u/p8roEYL96Ygnt6IxpW0eftnf2a1tnv7YP/GvsjCmW3H9wbPkM1ZT5NSMU0MxwIPU2FNCMcEAzygIqCYz0ot6V3F71d/Xm/pMS1x/Gj980VBowVRqwFPSbMo241C9190vdXheXJwrp+WcikZBpjhxMFk2Ald5dMJkc+VlbegdDyyqaLwkAAMhjw0OpVPiUHmyecFUUoRQw2SRdV6098axgalvHnre7R9lFFbbN7GAq/X4ooMpSlkqhcBmGVOI3VRIwVRYwFbDoskJK0aQ16blXzc3NIx5Pd02lO7H2paGhYcTb051ZFRUVY6gQyC2+DwFvcQ1iJK47dI7UkHlSg+ZMJUbqwvAN/Bvyn/4Jqn+yYBc0jLdoPKHtA8v6tg1Z7re9vU99o0iVTUOqCe2ZQZXe1W9WJKiZYUchZ3K+VOP6w1jYlm9g+LpfIduSj4B2TArh+efeuq+kIgqwDj/8cEnS3/72t2HHuru7tX79elVXV+91iSEAAMBIksmhg86TiiXdzBypwXOmRgylAOQd13XV2hNLBVQdUW1t680Kqpq7R7fjXmnAzNrNL/3+rIijmpAty/Tt/yRAAfIZhkJOepaVJZsuK4xC0QRYS5YsUVVVlZ5//nm9/vrrWcPc77nnHvX39+vMM8/0sEIAAJAvBodSqTAq9XZwxxShFDC5xRJJbe/I7qAaPDS9N7b/LipDUlXIHrabX3qHv4hjyWBgOiBJcvxmJrAqC9BlhQM3qQOsnp4e7dy5U5LU2NgoSerq6tKmTZskSaWlpZmB7D6fTx/96Ef1ta99TRdeeKF+8IMf6LDDDtOzzz6rz372s5Kka665ZuI/CQAAMCGSWTvsjRxKpd8nlAImP9d11R6NDwum0mFVU2efRnOlO5ZvIJgKZpb5zQynwqoZYUcBiy4qYCTpLquIYyns0GWFgzepA6zf/e53uvjii7Nu++Uvf6lf/vKXkqT3vve9+sUvfpE59oUvfEFPPPGE/vznP+uCCy7I+rjrr79eJ5988vgXDQAAcmZoKJW1jC+RvbSPUAooPPGkq8bOgYCqLTuo2tYeVVd/YlTnqSgNZLqohi73m1rip4sKGKWg38zMsiqzTa4d5NSkDrBKSko0Z86cvR5Pd18Nvv9zzz2nW2+9VStXrlRra6vmzJmjK6+8Uu973/vGu1wAADAK6VBqaAA1NJSKJVwlXUIpoNB19cW1dUgwle6iauyIKjGKHwMB0xhY4hccFFKl3s4IO3L8dIYAY2H6DIXsdJeVn45EjCvDdXnmlyvpXQj3tkshMBHSO2oWwg4UwGTENTiykUKp1PvJIbvyEUph7KKdbZLYBW2ySSRdNXf1DYRUw7uo2qPxUZ1nStC/J5gqdzQzvGfJX0VpQD46QcYV11/xCPpNRYKWwjZdVvmikJ5/7itXmdQdWAAAwDuJ5MgB1OCOKUIpAJLU05/Q9oHd/LZ2RLUtvdyvI6odHVHFRtFGZfkMzQg7WR1U6dlUMyK2SgO8tAHGg+kzMssCw44lP7tnwiP8lAcAABmJ5MgBVNYyvqSrOKEUgEGSrqtd3f0j7ua3tT2q1p7YqM4TcaxUMBV2NKs8e7lfVZktk13LgAlREjAzgVVpgC4r5AcCLAAACtzQUCprGd+g3fgIpQDsSzSe0PasgGrP+9vao+pLJPd7DtOQakJ7uqfSS/xmRYKaGXYUcnh5AnjBMg2Fbf9Ap5Uliy4r5CF+QwAAMAklRpgjNVIoFUskRSYFYDRc19Xu3lhqN7+B5X7b2tPvR9Xc3T+q85QGzBF385sVcVQTsnlhDOSJ0oCpSNCvsG2p1CYaQP7juxQAgDwRH7RkLzNbKplUPOFmwqg4oRSAgxBLJLW9Y3gHVXq5X29s/11UhqSqkD1kDlUqrJoVcRRxLJYbAXnIb/oUdqzUP5suK0w+BFgAAIyjwaHUnjAqu2OKUApArriuq/ZofMQ5VNvao2rq7NNoftQ4li8zIH3Prn6psGpG2FHA4oUvkO8MQyoNpJYEhh1LJWx0gEmO72AAAA7Q4JlRQ0Op9vZexROutvd3KJ4klAKQe/Gkq8bOgYBqYDe/wUv+uvoTozpPRWlg2G5+6W6qqSV+uqiASchv+jKBVdjxs/EBCgoBFgAAGh5KZS3jG7K0b1+hVLRv4IXjKIYZA8DedPXFtXVQB9XgLqrGjqgSowjHA6ahGSPs5pfe5c/xm+P/iQAYV4YhldmpJYGRoF9BrmsUMAIsAEDBGjzIfNhsqQMIpQAg1xJJV81dfQMhVfZyv23tUbVH46M6z5Sgf+QuqnJHFaUB+eiiAgpOwEp3WfkVsi26rFA0CLAAAJPK4JlRmdlSg25Lz5YilALgtZ7+hLYPLO3bOjA4fVtbVFs7otrREVVsFG1Uli/VRZU9LD0VVM2I2Cplpg1Q8AxDCtmpwCriWHRPomjxGw8A4CnXTQdO2QHUnvcJpQDkp6Trald3/4i7+W1tj6q1Jzaq84RtKzMkPb3cLx1WVZXZdFcARci2UjsGRga6rHz8HAAIsAAAuZcOpbKX6Q0PpdID0AEgX0XjCe3o6MsMSB8cVm1rj6pvFPPuTEOqCQ2aPzUQTs0qD2pG2FbY8U/AZwIgn/kMQyEnPcvKkm3RZQUMRYAFABiVkUKprPcH7cZHKAVgsnBdV7t7Y6nd/DrSO/v1DuzqF1Vzd/+ozlMaMEfczW9WxFFNyJZl+sb5MwEw2Th+MxNYlQXosgL2hwALAIrY4FBqcJcUoRSAQhJLJLW9IzpsN7/0cr/e2P67qAxJVSF7YJnfnp38ZpUHNSviKOJYMhiYDmAf0l1WqQHsdFkBB4oACwAKjOu6w2ZHZQVUyT3L+AilABQC13XVHo3rzeYebe/sV1NfR1ZY1dTZp9H8tHMsX1YH1eCh6dPDjmyLLioAByboNzOzrMpsk6AbOAgEWAAwCQwNpYZ1SSVdQikABS2edNXYmV7iN9BNNbDD37b2qLr6E6M6T0VpYNhufumwalqJnxeXAA6K6TMUstNdVn4FCL6BnCHAAgCPpEOpPWHUyKFULJFUIkkoBaDwdfXFhy3vS/93Y0dUo8nnA6ahGYN38xuy5I/t5wHkWtBvKhJMdVmVBuiyAsYLARYA5NBIoVQs6WbmSA1e0kcoBaDYJJKumrv6tHWEOVTb2qNqj8ZHdZ4pQX+mg2pwF1Wl1a9pJZZKwlPG+TMBUMxMn5FZFhh2LPnZpAGYEARYALAfyaQ7JIwilAKAvenpT2j7wNK+renB6W1Rbe2IakdHVLFRtFGZPkMzwnbWbn4zB/0rDYz8FDba2ZbjzwYAUkoCZiawossK8AYBFoCilEwO3mFvTyiVtYxv4H1CKQDYI+m62tXdP+Juftvao9rVExvVecK2lVraFx7ooirfE1ZVldky2U4egIcs01DY9isStBS2LVl0WQGeI8ACUDCGhlJZy/gGdUkRSgHAvkXjCe3o6MsMSE8HVel/fYnkfs/hM6TpoezOqVkDQdWMsK2w45+AzwQARq80YCoS9CtsWyq1eakM5BuuSgB5LR1KDQ2ghoZSsYSrpEsoBQCj4bqudvfGUrv5daR39usd2NUvqubu/lGdpzRgDptDNWvgX03IpmMBQF7zmz6FHSv1jy4rIO8RYAGYcCOFUqn3k0MGoBNKAcBYxRLJVBdV+8hdVD2xxH7PYUiqCtmDlvmld/ULalbEUcSxmAMDYNIwDKk0YCkyEFqV7GWeHoD8xBULICcSyZEDKEIpABgfruuqoy+e6qIaModqa3tUO7v6NJrV0o7lG7GLambE0fSwI9uiIwHA5OU3fZnAKuz4ma8HTGIEWAD2am+hVNYyvoHd+AilACD34klXjZ3pJX4D3VMDO/xta4+qq3//XVSSVFEaGLabXzqsmlbip4sKQMEwDKnMTi0JjAT9CvpNr0sCkCMEWECRSexrjtSg3fgIpQBgYnT1xYft5pf+78aOqBKj+FEcMA3NCO/ZyS+1zM/JvO/wAg5AAQtY6S4rv0K2RZcVUKAIsIACkBgURnVGY4onXfW3R4eFUrFEUmRSADCxEklXzV192jpkDlU6rGqPxkd1nilBf1YXVbqDambEUWVZQD66qAAUCcOQQnYqsIo4FiE9UCQIsIA8lRhpuHkyqXjCzYRR8RFCqWhnnyTJMaIeVQ4AxaenP6HtA0v7tg7s6retLaqtHVHt6IgqNoo2KtNnaEbYzgqmBi/5K2XYMIAiZlupHQMjA11WPrqsgKLDMyFgAsUHz5HKhFH7D6UAAN5Kuq52dfdnLe8bPDR9V09sVOcJ21ZmJ7/Urn57lvxVh2yWvQDAAJ9hKOSkZ1lZsi26rIBiR4AFHKTBM6MGh1JZs6UGuqgIpQAgf0XjCe3o6MsMSN82ZMlfXyK533P4DKkmtPcuqrDjn4DPBAAmJ8dvZgKrsgBdVgCyEWABIxgaSmUt4xvURUUoBQCTh+u62t0bS+3m15He2a838/7Orv5Rnac0YA4Jp4KaNfB+TciWZfrG+TMBgMKQ7rJKDWCnywrAvhFgoWgMHmQ+OIAilAKAwhFLJFNdVEN280v/64kl9nsOQ1JVyB60zC+9q18qqIo4lgwGpgPAmAT9ZmaWVZlt8vMUwKgRYGFSGymUGjxHKr2Mj1AKAAqD67rq6IunuqiGzKLa2h7Vzq4+JUfx896xfIO6qLKX+00PO7ItuqgAIBdMn6GQne6y8ivAz1cAY0SAhbziuunAKTuAIpQCgOIRT7pq7BwUUA0s+UvPpurq338XlSRVlAaGzaFKh1XTSvz81R8AxklJYE+XVWmALisAuUGAhXGXDqWyl+llDzcfvCsfAKDwdfXFR9zNb2t7VI0dUY3m10HANDRj8G5+4YHlfgO7+jl+ZqkAwERIdVmZKg1Ymj0jLD+zAAGMAwIsjMlIoVTW+4N24yOUAoDik0i6au7q09Yhc6jSYVV7ND6q80wJ+oft5JfuoqosC8jHX/UBwBMlAVMRx6+wY6k0YGrXrpgkEV4BGDcEWBhRMpnaqYlQCgCwNz39CW3viA6EVANdVG1Rbe2IakdHVLFR/K4wfYZmhO3MkPTBYdWMsKMym6cqAJAPLNNQ2PYrErQUti12XAUw4XhWiBHFkkltau3xugwAgIeSrqtd3f1Zu/ml3qbCql09sVGdJ2xb2XOoBoKqmWFHVSFblo8uKgDIR6UBU5GgX2HbUil/UADgMX4KAQBQxKLxhHZ09GUGpG8bsuSvL5Hc7zl8hlQTsoft5pd+P+z4J+AzAQAcLL/pU9ixUv/osgKQZwiwAAAoYK6bWhKe1UXV1qttHan3d3b1j+o8pQFzSDgVzIRU00M2L3IAYBIyDKk0YCkyEFqVBHh5CCB/8RMKAIBJLpZIprqoBpb2De6g2tYeVU8ssd9zGJKqygKaOdBFNas8tcRv1sCSv4hjsQ06ABQAv+nLBFZhxy+TZdwAJgkCLAAA8pzruuroi2tr2/Dd/La2R7Wzq0/JUeyt4Vi+TBfV4N38ZkUcTQ87si26qACg0BiGVGanlgRGgn4F/abXJQHAmBBgAQCQB+JJV02dg7qo2qKZZX5b23rV1b//LipJqigNjDiHalYkqGklfrqoAKAIBKx0l1VqALuPLisABSBnAdbmzZv1zDPP6MUXX9SOHTvU1tamKVOmaPr06TrxxBN1xhlnaPbs2bl6OAAAJp2uvvig3fyyh6Y3dkSVGEUXVcA0NCM8aDe/zPupJX8Of1kHgKJjGFLITgVWEcfidwGAgnRQAVYikdCvf/1r/fd//7eee+65vd7vJz/5iSTptNNO08c+9jFdeumlMk1+qAIACksi6aqxq1/bO/vVvCWaWfKXDqvao/FRnWdK0D+siyq93K+yLCAfXVQAUPRsy6eI41fYsRSiywpAERhzgPXEE0/oxhtv1OrVqzVjxgxdc801OvHEE3XMMceooqJC4XBY7e3tamlp0auvvqoXX3xR9fX1ev/736+vf/3ruuWWW7Rs2bJcfi4AAIy73lgi0zWV6aJqi2prR1Q7OqKKjaKNyvQZmhG2U0PSy4NZQdWMsKMymxX+AIBsPsNQyEnPsrJkWzQEACguhuu6o1iwMMIHGobOPvts/fu//7vOPPNM+Xz7H/yaSCT09NNP65ZbbtGTTz6pMT503qqtrZUkNTQ0eFzJweuLJ7R6R6fXZWAMop1tkiQnVO5pHcBk5bquWrr7s3bzS71NhVW7emKjOk/YtobPoRpY8lcVsmXxl3Ig5/gdiELj+M1MYFUWyO8uq5aWFklSRUWFx5UAxaeQrr995Spj/hPvqlWrdNJJJx3Qx5imqXPOOUfnnHOOVq1aNdaHBgDgoETjCe3o6NPWtuw5VNvaU4PT++LJ/Z7DZ0g1IXvYbn4V/rhmhAKqqpg2AZ8JAKCQ+AxDYcdS2LEUcfwKsDssAGSMOcA60PBqqJNPPvmgPh4AgL1xXVe7e2PZXVRtvZld/XZ29Y/qPCV+M9VBVZ7upApmOqqmh2xZ5vAXFukOEAAARiPoNzOBVZltslssAOwFQzYAAJNSLJFMdVG1j9BF1R5VTyyx33MYkqrKApo50EGV7qKaNbDcL+JYvJAAAOSU6TMUsi1FnNSugXRZAcDo5CTAam5uVn19vV577TX19PSourpaJ510ks4++2z5/X5J0rHHHitJ+stf/pKLhwQAFDjXddXRF8/s5Dd4N79t7VE1dfUpOYpRirblG3E3v1kRR9PDjmxeOAAAxllJYE+XVWmALisAGIuDDrBuvfVWfelLX1J3d/ewY4ceeqjuuusunX766XrllVcO9qEAAAUmnnTV1Lmni2prWzSzzG9rW6+6+vffRSVJ00r8w3bzS4dV00r8vFAAAEwo02dkAquwY8k/wpJzAMCBOagA68tf/rK++tWvSpKWL1+uFStWqLq6Wtu2bdOqVav0m9/8Rmeffbbuv//+nBQLAJh8uvriWUv7MmFVe1SNHVElRtFFFTANzQhnB1OpXf0czQg7CvrZShwA4K2SgJkJrOiyAoDcG3OA9Ze//EU333yzTNPUz3/+c1166aVZx6+99lpt3LhR7373u/WBD3zgoAsFAOSnRNJVc1dfKqTqiA5b8tcejY/qPFOC/qw5VIPDqsqygHy8EAAA5BHLNBS2/YoELYVta8SNPQAAuTPmAOu2226T67r6zGc+Myy8Sps/f75WrVqld73rXVq9evWYiwQAeKs3lsh0TQ0dmr6jI6rYKNqoTJ+hGWFbM8NOZrlfOqyaEXZUZrOvCAAgv5UGTEWCfoVtS6X83gKACTXmn7rPPfecJOnKK6/c5/1CoZDuvfdeXXfddWN9KADAOHNdVy3d/Vk7+aXepsKqXT2xUZ0nbFvDuqhmlQc1M+yoKmTL8tFFBQCYPPymb2CWlaUQXVYA4KkxB1hNTU2SUl1W+/P2t79dq1atGutDAQByIBpPaEdHX2ZA+uCwaltHVH3x5H7P4TOkmpCdNYdqcFgVdvwT8JkAADA+DEMqDaQCq7BjqSRAlxUA5Isx/0QOBoPq7+9Xd3e3AoHAPu/b19enJ598UpJ0wQUXjPUhAQD74LqudvfGsoOpQUv+dnb1j+o8JX4zFUiVDwRTg5b8TQ/Z/PUZAFBQ/KYvE1iFHb9MuoUBIC+NOcBavHixXnjhBT377LO6+OKL93nfL3/5y/r2t78tKfUCCwAwNrFEUjs6+obNoUq/3xNL7PcchqSqssBA91Qw00GV7qIqD/rZOQkAULAMQyqzrcyOgexkCwCTw5gDrEsuuUQvvPCCvvzlL2vZsmUqKSkZ8X733HOPbrnlljEXCADFxHVddfTFB5b5ZXdQbWuPqqmrT8lR/B3AtnzZc6gGBVXTw45siy4qAEDxCFjpLqvUAHYfXVYAMOmMOcD6+Mc/rp/85Cf6xz/+odNOO00//vGPddxxx2WOr127Vt/+9rd1zz336OSTT2YGFgAMiCddNXWO3EW1ta1XXf3776KSpGkl/j27+YUdzSrfE1ZNK6GLCgBQvAxDCtmpwCriWHLosgKASW/MAVZJSYkeffRRLVu2TH/+8591/PHHq7q6WlVVVdq+fbt27dolSTr33HP1wAMPKBQK5axoAMh3XX3xEedQbW2PqrEjqsQouqj8pqEZ4eFdVOl/LHkAAGAP2/JllgWG6LICgIJzUNtqHHbYYfrrX/+qW265Rffff7/efPNNNTU1yefz6Z3vfKeuueYafehDH8pVrQCQNxJJV83d/and/Dr2LPdLh1Xt0fiozlMetLKW980cFFZVlgXko4sKAIAR+QxDIcdS2LYUCVqyLf6wAwCFbMwB1u9//3stXbpUkUhEN998s26++WZ1dnaqq6tLlZWVsqzsUz/++OMHXSwATKTeWCLTNTV0ud+Ojqhio2ijMn2GZoRtzQwPBFPle8KqGWFHZTbbcwMAMFqO38wEVmUBuqwAoJiM+ZXTGWecofLyci1fvlwrVqzQ8uXLVV5evtelgueee+6YiwSA8eC6rlq6+7NnULVHtW0grNrVExvVeUK2NWiZX3YXVVXIlsWTawAAxsRnGAo7lsJOatfAAJuQAEDRGnOA9etf/1orV67UY489pp///OeyLEtLly7VihUrtGLFCh122GG5rBMAxqQvntT2jj0D0re1R7W1I6ptbVFt64iqL57c7zl8hlQTsgeCqeCwsCrs+CfgMwEAoDgE/WYmsCqzTTYlAQBIOogA6z3veY/e8573KJlM6oUXXtDKlSu1cuVKXX/99br++uu1aNGiTJj1zne+U6bJmnQAuee6rnb3xrK6qAYPTd/Z1T+q85T4zT3BVHl6V7/Ucr+akC2/yV98AQAYD6bPUMi2FHFSuwbSZQUAGInhuu4o9sIavX/+8596+OGHtXLlSv3xj39ULBZTRUWFzjvvPK1YsULLli0r2B0Ja2trJUkNDQ0eV3Lw+uIJrd7R6XUZGINoZ5skyQmVe1pHLsUSSe3o6Bu2m186rOqJJUZ1nuqyQKaLKt1BlQ6tyoN+/sKLnCjEaxCYLLj+Jo+SwJ4uq9IAXVaFoKWlRZJUUVHhcSVA8Smk629fuUrOpwfPmzdPn/70p/XpT39a7e3t+u1vf5sJtO677z4FAgGdeuqp+t3vfpfrhwYwibVHB7qo2rI7qLa1R9XU1afkKKJ22/KNOIdqVsTR9LAjm7/oAgDgCdNnZAKrsGPR2QwAOGDjuv1VJBLRe9/7Xr33ve9VIpHQqlWrMksNARSXeNJVU2ffsN380u939sVHdZ5pJf7UHKrMMr89QdW0ErqoAADIF6UBU2HHr4hjqYQuKwDAQZqw/dtN09Spp56qU089VbfccstEPSyACdTVFx9xDtW29qh2dPYpMYo2Kr9paEZ4cBdVMKujKuhnnh4AAPnIMg2Fbb8iQUth25JFlxUAIIdyEmA1Nzervr5er732mnp6elRdXa2TTjpJZ599tvz+1O5cxx57rCTpL3/5Sy4eEoAHkq6rnV39qd38OvYs90uHVe3R0XVRlQctzRqYQzV4yd+sSFCVZQH5+AstAACTQmnAVCToV9i2VGpP2N/GAQBF6KB/y9x666360pe+pO7u7mHHDj30UN111106/fTT9corrxzsQwGYAL2xRNbyvsFD03d0RBVL7L+LyvQZmh6yB+3qNxBWhVP/XcYTXAAAJiW/6RuYZWUpRJcVAGACHdSryC9/+cv66le/Kklavny5VqxYoerqam3btk2rVq3Sb37zG5199tm6//77c1IsgIPnuq5auvuHhFTpTqpe7eqJjeo8Idsa1DmVPTS9KmTL8tFFBQDAZGcYUmkgFViFHUslAf4IBQDwxph/A/3lL3/RzTffLNM09fOf/1yXXnpp1vFrr71WGzdu1Lvf/W594AMfOOhCAYxeXzypHa09A7v6DXRQdUS1rS2qbR1R9cWT+z2Hz5BqQvawOVTpt2HHPwGfCQAAmGh+05cJrMKOXyZ/lAIA5IExB1i33XabXNfVZz7zmWHhVdr8+fO1atUqvetd79Lq1avHXCSAbK7randvbNhuflvbe7V1d4+ae0Y3i6rEbw5a5pde4pfa4a8mZLPFNQAARcAwpDLbUsTxK+xYbJgCAMhLYw6wnnvuOUnSlVdeuc/7hUIh3XvvvbruuuvG+lBAUYolktrR0TdsN790WNUTS4zqPNVlgUwXVbqDKh1alQf9bGkNAEARCljpLqvUAHYfXVYAgDw35gCrqalJUqrLan/e/va3a9WqVWN9KKBgtUdjA8v8BmZQdexZ8tfU1afk/uely7Z8Wbv5VduuZoQCmje9QtPDjmyLLioAAIqdYaTmV4YdvyKOJYcuKwDAJDPmACsYDKq/v1/d3d0KBAL7vG9fX5+efPJJSdIFF1ww1ocEJp140lVTZ5+2tfeOMDA9qs6+0S31m1bizyztS+/kN6s8NTB9Wkl2F1W0s02S5IRKxuNTAgAAk4Rt+TLLAkN0WQEAJrkxB1iLFy/WCy+8oGeffVYXX3zxPu/75S9/Wd/+9rclpWb3AIWkqy8+bA5VOqDa0dmnxCjaqPymoRnhwUPSg1k7+zGLAgAA7I/PMBRyLIVtS5GgJdvi+QMAoHCMOcC65JJL9MILL+jLX/6yli1bppKSkbs97rnnHt1yyy1jLhDwWtJ1tbOrP7W0ryOateRva3uv2qOj66IqD1qaGR7ooho0h2pmJKiqsoB8zKICAAAHyPGbmcCqLECXFQCgcI05wPr4xz+un/zkJ/rHP/6h0047TT/+8Y913HHHZY6vXbtW3/72t3XPPffo5JNPzpsZWK2trXrsscf06KOPqrm5Weedd56uv/56r8uCx3pjiRG7qLa2R7WjI6pYYv9dVKbP0PSQnRVMDV7yV2aP+XIDAACQlOqyCjuWwk5q18AAsy4BAEVizK+oS0pK9Oijj2rZsmX685//rOOPP17V1dWqqqrS9u3btWvXLknSueeeqwceeEChUChnRY/VN7/5TX3pS19SIrFn97a5c+d6VxAmjOu62tUT09a2kWZR9WpXT2xU5ykLmJpVvmd53563QVWFbFn81RMAAORY0G9mAqsy22QHYQBAUTqolpDDDjtMf/3rX3XLLbfo/vvv15tvvqmmpib5fD69853v1DXXXKMPfehDuar1oG3btk2RSETLly/XrFmzMnO5UBj64klt7xjUQdUW1daOqLa1pXb364sn93sOnyFVl9kDy/yy51DNijgKO/4J+EwAAEAxM30DXVYDuwbSZQUAwEEGWJIUiUR088036+abb1ZnZ6e6urpUWVkpy8o+9eOPP36wD3XQ/s//+T+67bbbZJqmnn32WQKsScZ1Xe3ujWUGpA9d7rezq39U5ynxm8OCqfRyv5qQLb/Jk0QAADCxSgJ7uqxKA3RZAQAwVE6H8oRCob0uFfzFL36hpUuX5vLhDtiMGTM8fXzsXyyR1I6OvmG7+aXDqp5YYv8nkVRdFsjMoUqHVOnQqjzo50khAADwVLrLKuL4FXYs/oAGAMB+5CzAeuihh/Z6bPPmzbr33nv18MMP66qrrsrVQ2KSao/Gsnby29YRTe3w1x5VU1efkvufly7b8g3poErNoZoVcTQ97Mim1R4AAOSZ0oCpsONXxLFUQpcVAAAHJGcB1sUXX7zf+5x22mm5ejhP1dbWjnj7xo0bNXfuXLW0tExwRbmzsbVX9/99pza3RRUKmLrg8Ck6JGIf0DniSVc7u2Pa3tmvbR39A2/7tL0z9X5X//5nUUnStKClGaFA6l849XbmwNtpQWsvT/r65fb2K3pAFReW/p4ur0sAihrXIOCdfLv+TJ9U6rdUapsq9ZsyTZ8U61NvTOr1ujggx9rb270uAShahXT9JRIJmaY54rGcBVh33HHHsNtisZheffVV3X333briiiv0k5/8JFcPh3Hwv6/t1PWPbVRiUAfUz//RrM+dPFPnHz41677d/YmsgGrw+41d/Vnn2Bu/z9D0UEAzQn7NDNuZsGpmKKDpoYCCfrqoAADA5GEYkmP6VGpbKvGbCgZGfgIOAAAOXM4CrKuvvnqvx972trfpmmuu0ezZs3XTTTfl6iE909DQMOLt6c6sioqKiSwnJzY0d+n6x/85LHhKutK3Vm3T+vaEOqOJgSV/vWrrjY/qvOVBSzPDwYFd/bKHpleVBeSjdX7cOKFyr0sAihrXIOCdibz+/KZvYJaVpZBtyWKWFYrcZHwtBBSKQrj+9tZ9JeV4iPvevPvd79Y111yjH/7whwURYBWiu156S4m9DJ9yXek3rzWOeMz0GZoesoft5jcznAqryuwJ+RYDAACYEIYhlQZSgVXYsVQS4LkOAAATYUJ+45aUlEhKrWVEftq0u2efx0O2pRNmlw/roqoO2bJ8dFEBAIDCFbB8CtupwCrs+GXy3AcAgAk3IQHWqlWrJEkf+9jHJuLhMAZzp5Ts8/h7jqzRJ08+dIKqAQAA8I5hSGW2pYjjV9ixFPQzywoAAK/lLMD69a9/PeLtmzZt0ne/+12deuqpetvb3jbsfpdcckmuStiv559/Xv/xH/8hSdq9e7ck6fHHH9dZZ50lSTr99NP1xS9+ccLqySdXnXCIbnlu44jLCE1DurC2xoOqAAAAJkbA8g0sC/QrbFvy0WUFAEBeyVmAdemll+7z+M6dO/Xcc88Nu911R7FdXY7s3LlTTz/9dNZt27dv1/bt2yUVxsCzsVpQWaY7Lj1KH3ngtawQyzSkm846XLOnBD2sDgAAILcMIzUiIez4FXEsOXRZAQCQ13IWYN1xxx25OtW4Oemkk/Tkk0/u9XhNTXF3GV1x/GydfOhU3f3yW9q4q1ulflMX1tYQXgEAgIJgW77MssAQXVYAAEwqOQuwrr766lydatxUVlZmlgtiZAsqy/TN8xepL57Q6h2dXpcDAAAwZj7DUMixFLYtRYKWbIsuKwAAJiv2/QUAAEDBCFg+VYdshR1LZQG6rAAAKBS+sX7g5Zdfro0bN47pYzds2KDLL798rA8NAAAASEp1WZUH/Zo9Jah500p06NQSzSoPKuz4Ca8AACggYw6wXnzxRS1cuFCXXXaZHnnkEcXj8X3ev6+vT//f//f/6d3vfrcWLVqkF198cawPDQAAgCIW9JuqDtk6vLJMx8wMa35FqSrLbPnNMT+1BQAAeW7MSwgbGhr03//93/r617+uBx54QCUlJXr729+uo446ShUVFQqFQuro6FBLS4teffVV/fWvf1VfX5+qqqr0ve99T//2b/+Wy88DAAAABcr0GQoPzLIKO34FLIIqAACKzZgDLL/fr+uuu04f//jH9Zvf/Eb33XefVq1apVWrVg27bygU0hlnnKHLL79c7373uxUIBA6qaAAAABS2koCpsGMp4vhVGjBlGCwHBACgmB30EPdAIKD3v//9ev/73694PK41a9Zox44damtrU3l5uaZPn67a2lqZJru+AAAAYGSWaShkpwKrsGOxHBAAAGTJ6S6ElmXpqKOO0lFHHZXL0wIAAKAAlQZMhR2/Io6lErqsAADAPuQ0wAIAAAD2xjINhW2/IsHUPCuLLisAADBKBFgAAAAYF4YhlfhNRYJ+hW1LpTZPPQEAwNjwLAIAAAA54zd9A8PXLYXosgIAADlCgAUAAIAxMwypNJAKrMKOpZIATy8BAEDu8QwDAAAAByRg+RS2LUWCfoVsS6aP4esAAGB8jTnA+v3vf6+lS5fKssjAAAAACplhSGW2pYjjV9ixFPSbXpcEAACKzJjTpzPOOEPl5eVavny5VqxYoeXLl6u8vDyHpQEAAMArAcs3sCwwNYDdR5cVAADw0JgDrF//+tdauXKlHnvsMf385z+XZVlaunSpVqxYoRUrVuiwww7LZZ0AAAAYRz7DUJltZrqsHLqsAABAHhnztjDvec97dM8996ixsVGrVq3SDTfcoKamJl1//fVasGCBFi9erM997nNatWqVEolELmsGAABADtiWT1Vltg6rKNXRM8JaUFmmqpBNeAUAAPLOQe9r7PP5dNJJJ+lb3/qWGhoatHHjRt16662aPn26br31Vi1dulQ1NTX613/9V/36179WZ2dnLuoGAADAAfIZhiJBvw4pD2rJ9JCWTA/rkClBRYJ+lggCAIC8dtAB1lDz5s3Tpz/9aT399NNqbm7WL37xC51zzjlauXKlLr30UlVUVOicc87J9cMCAABgBI7fVHXI1oLKUh0zM6zDKkpVFbJlW3RZAQCAyWNctxCMRCJ673vfq/e+971KJBJatWqVVq5cqZUrV47nwwIAABQtn2Eo7FgKO6ldAwNWzv9eCQAAMOHGNcAazDRNnXrqqTr11FN1yy23TNTDAgAAFLyg38wEVmW2KcNgOSAAACgsExZgAQAAIDdM30CXlW0pEvTLb9JlBQAAChsBFgAAwCRQEtjTZVUaoMsKAAAUFwIsAACAPGSZhsK2PzPPii4rAABQzAiwAAAA8kRpwFTY8SviWCq1eZoGAACQxjMjAAAAj6S7rCLB1Dwriy4rAACAERFgAQAATBDDkEoD1sAsK0slAZ6KAQAAjAbPmgAAAMaR3/RlAquw45fpY/g6AADAgRpzgGVZucu+4vF4zs4FAADgpXSXVWRg+DpdVgAAAAdvzM+orr766lzWAQAAMGkFLJ/CtqVI0K+QbdFlBQAAkGNjDrBuv/32XNYBAAAwaRiGVGZbijh+hR1LQb/pdUkAAAAFjZ52AACAUQhYvswcq7BtyUeXFQAAwISZsABr7dq1kqSFCxdO1EMCAACMmc8wVGabmS4rhy4rAAAAz4w5wCorK9PChQv1m9/8RnPmzNnv/RctWiRJcl13rA8JAAAwrmzLlwmsQnRZAQAA5A3fWD+wu7tbr7zyio4//nj96U9/ymVNAAAAE8JnGIoE/TqkPKgl00NaMj2sQ6YEFQn6Ca8AAADyyJgDrLT58+frjDPO0N13352LegAAAMaV4zdVHbK1oLJUx8wM67CKUlWFbNkWSwQBAADy1UHPwPr973+vj370o7rqqqu0evVqffe735Vp8gQQAADkB9NnKGRbCjupXQMD1kH//Q4AAAAT7KADLNu2de+99+rII4/U5z73Ob3++uv6xS9+oUgkkov6AAAADljQbyoStBS2/SqzTRkGywEBAAAms5ztQnjjjTdq8eLFev/7368TTzxRDz/8sBYsWJCr0wMAAOyV6TMUdiyFbUuRoF9+ky4rAACAQpLTZ3fnnXeeXnzxRcXjcZ1wwgl66qmncnl6AACAjJKAqZqwrSOqynT0jLDmTStVRZlNeAUAAFCAcv4Mb9GiRXrppZf09re/XcuXL9d//dd/5fohAABAEbJMQ1NLApo7tURHzQhrUXVIMyNBldkWSwQBAAAKXM6WEA42depU/fa3v9WnP/1pXXfddVq9evV4PAwAAChwpQFTYceviGOp1B6Xpy0AAACYBMbtmaBlWfrRj36kI488Utdee+14PQwAACgglmkobPsHBrBbslgOCAAAAB1EgDXaXQY/9rGPaeHChbrkkkvU0tIy1ocDAAAFyDCk0oClsGMp4lgqCdBlBQAAgOHG/Cyxra1t1Pc99dRTtX79eu3atWusDwcAAAqE3/RlAquw45fpY34VAAAA9m3C/sw5ZcoUTZkyZaIeDgAA5Il0l1UqsKLLCgAAAAeOZ5AAACDnApZPYdtSJOhXyLbosgIAAMBBGXOAZVm5y77i8XjOzgUAACaeYUhltqWI41fYsRT0m16XBAAAgAIy5hTq6quvzmUdAABgkglYPkWcVGgVsi356LICAADAOBlzgHX77bfnsg4AAJDnfIahMtvMdFk5dFkBAABggjADCwAA7JVt+TKBFV1WAAAA8AoBFgAAyPAZhkLOnh0DbYsuKwAAAHgv5wHWjh07VF9fr40bN8rn8+nwww9XXV2dKioqcv1QAAAgBxy/mQmsQrYlw6DLCgAAAPnloAKs3bt3689//rPOOeccSdL999+vq6++WtFoNOt+1113nX70ox/piiuuOJiHAwAAOWD6DIXsVGAVcfwKWD6vSwIAAAD2aczPWN98800dddRRevXVVyVJ//znP/WRj3xE0WhUH/vYx/TII4/ooYce0hVXXKHe3l5dddVVeuqpp3JVNwAAOABBv6masK3DK8t09Iyw5leUqrLMJrwCAADApDDmDqxrr71WW7du1SWXXCJJuu2229Tb26vrr79e3/ve9zL3q6ur04wZM/T1r39d3/72t3XWWWcdfNUAAGCfTJ+hsGMpbFuKBP3ymwRVAAAAmLzG/Gz22WeflSQdcsghkqTf/va3klLB1lAf+chHJEkvv/zyWB8OAADsR0kg1WV1RFWqy2retFJVlNmEVwAAAJj0xtyBFY/HM2/b29u1fv16lZeXa+7cucPuW15eLknq6+sb68MBAIAhLNNQ2PanOq0ci6AKAAAABWvMAdb8+fO1Zs0avfLKK1qzZo0kKZlMqrOzU6FQKOu+zz33nCSNGG4BAIDRKw2YCjt+RRxLpXbONxMGAAAA8tKY/1T7vve9T5J04YUX6lOf+pQMw9Ahhxyiiy66SJs2bcrc749//KM+8YlPSJIuu+yyg6sWAIAiY5mGppYEdOi0Eh09I6yF1SHNiDiEVwAAACgqY372+/nPf17Nzc168MEHVV1drS9+8Ys6/fTTdeyxx+rQQw9VTU2NotGo2traJEnHHXecPv/5z+eq7jFLJpO6//77tXLlSrW2tmrOnDn68Ic/rKVLl3pdGgAAMgypNJBaEhhxLJUECKoAAACAMT8r9vv9+uEPf6gf/vCHWbf/9a9/1X/+53/qscceUywW0zve8Q695z3v0ac//WkFg8GDLvhgxONxXXTRRXr00Uezbv/pT3+qW265Rddff71HlQEAipnf9GUCq7Djl+kzvC4JAAAAyCs5/7Pu9OnTdfvtt+f6tDnxgx/8QI8++qiqqqr01a9+VfPnz9dzzz2nb33rW/r3f/93nXXWWTrqqKO8LhMAUODSXVYRx1Ik6FfQb3pdEgAAAJDXimpdwn/9139Jkh5++GGdcMIJkqSzzjpLjuPopptu0g9/+EPdeeedXpYIAChQAcunsJ0KrEK2RZcVAAAAcACKZr/ttWvXasuWLTr22GMz4VXaJz7xCZmmqSeeeMKj6gAAhcYwpJBjaVZ5UItrQjpyelhzppaoPMgSQQAAAOBAFU0H1uuvvy4pNUx+qPLyci1YsEBr165VV1eXysrKJro8AEABsC2fnKCl0oCl2dMj8hFUAQAAADlRNAHWrl27JEk1NTUjHq+pqdHatWvV2tq63wCrtrZ2xNs3btyoQw45RBs3bjy4YvNALJFQa1vU6zIwBrHeHklST1eHx5UAhc9nSLZlqsRvqsTvk98y1dnZqTZJiWi31+UBRaezs1OS1N7e7nElQPHh+gO8U0jXX39/vwKBwIjHiibAisfjkiTLGvlTTt8ei8UO6nF2796tO+6446DOAQAAAAAAUGx2796t6urqEY8VTYCV7qrq6Bi5KyV9+2iWDzY0NIx4e21trRKJhD772c+Oscr80Z9Iav3OLq/LwBj0dae+l+3SsMeVAIXBZxgqtS2FbFNltqWAue/xkbt375YkTZkyZSLKAzAI1x/gHa4/wDuFdP099NBDez1WNAHW7NmzJUkbNmwYdsx1Xb3xxhsKBoOqrKw8qMcxTVNTp049qHPkg754QqXRovn2KCjmwMgdJ1TuaR3AZOb4TUUcS2HHUsi2ZBijn2WVTCYlqSB+FwCTDdcf4B2uP8A7hXT9maa512NFk1Acc8wx8vv9euaZZ9TT06OSkpLMsVWrVqm1tVVLly6Vz1c0GzMCAAaYPkMhOxVYRRy/Aha/CwAAAIB8UjTP0MPhsM4//3y1tbXp2muvzcy6am5u1rXXXitJ+pd/+RcvSwQATKCg31RN2NbhlWU6ekZY8ytKVVlmE14BAAAAeahoOrAk6etf/7qefPJJ3X333Vq5cqXmzJmjNWvWqKenR0cffbSuuuoqr0sEAIwT02co7FgK25YiQb/8+5llBQAAACB/FFWAtXjxYj3xxBP6yEc+otdff13Nzc0yDEPnn3++7rzzTvn9fq9LBADkUEnAzCwLLA2YBzTLCgAAAED+KKoAS5JOOukkrVmzRhs3blRra6tmz5691y0aAQCTi2UaCtv+VKeVY9FlBQAAABSIoguw0ubPn6/58+d7XQYA4CCVBkyFHb8ijqVSu2h/rQEAAAAFjWf6AIBJxTINRRx/Zp6VRZcVAAAAUPAIsAAAec0wpNKANTDLylJJgF9dAAAAQLHhVQAAIO/4TV8msAo7fpk+hq8DAAAAxYwACwDgOcOQyuzUksBI0K+g3/S6JAAAAAB5hAALAOCJgOXLBFYh26LLCgAAAMBeEWABACZEussqPYCdLisAAAAAo0WABQAYN7aVnmWV6rLy0WUFAAAAYAwIsAAAOeMzDJXZZqbLyqHLCgAAAEAOEGABAA6KbfkygRVdVgAAAADGAwEWAOCA+AxDIcdSxLEUdizZFl1WAAAAAMYXARYAYL8cv5kJrEK2JcOgywoAAADAxCHAAgAMY/oMhex0l5VfAcvndUkAAAAAihgBFgBAkhT0m4oELYVtv8psky4rAAAAAHmDAAsAipTpMxR2LIVtS5GgX36TLisAAAAA+YkACwCKSEnAzOwYWBqgywoAAADA5ECABQAFzDINhe1UYBV2LLqsAAAAAExKBFgAUGBKA6bCjl8Rx1KpzY95AAAAAJMfr2wAYJKzTCOzLDBsW7LosgIAAABQYAiwAGCSMQypNJBaEhhxLJUE+FEOAAAAoLDxqgcAJgG/6csEVmHHL9PH8HUAAAAAxYMACwDykGFIZXZqSWAk6FfQb3pdEgAAAAB4hgALAPJEwPJlAquQbdFlBQAAAAADCLAAwCPpLqv0AHa6rAAAAABgZARYADCBbCs9yyrVZeWjywoAAAAA9osACwDGkc8wVGabmS4rhy4rAAAAADhgBFgAkGO25VPE8SsStFQWoMsKAAAAAA4WARYAHCSfYSjkWIo4lsKOJduiywoAAAAAcokACwDGwPGbmcAqZFsyDLqsAAAAAGC8EGABwCiYPkMhO91l5VfA8nldEgAAAAAUDQIsANiLoN9UJGgpbPtVZpt0WQEAAACARwiwAGCA6TMUdiyFbUuRoF9+ky4rAAAAAMgHBFgAilpJwFTE8SvsWCoN0GUFAAAAAPmIAAtAUbFMQ2E7FViFHYsuKwAAAACYBAiwABS80oCpsONXxLFUavNjDwAAAAAmG17JASg4lmlklgWGbUsWXVYAAAAAMKkRYAGY9AxDKg2klgRGHEslAX60AQAAAEAh4VUegEnJb/oygVXY8cv0MXwdAAAAAAoVARaAScEwpDI7tSQwEvQr6De9LgkAAAAAMEEIsADkrYDlywRWIduiywoAAAAAihQBFoC8YRhSyLYyOwY6dFkBAAAAAESABcBjtpWeZZXqsvLRZQUAAAAAGIIAC8CE8hmGymxTEcevMF1WAAAAAIBRIMACMO4cvzkwy8pSWYAuKwAAAADAgSHAApBzPsNQyLEUcSyFHUu2RZcVAAAAAGDsCLAA5ITjNzOBVci2ZBh0WQEAAAAAcoMAC8CYmD5DITvdZeVXwPJ5XRIAAAAAoEARYAEYtaDfVCRoKWz7VWabdFkBAAAAACYEARaAvTJ9hsKONTCA3S+/SZcVAAAAAGDiEWAByFISMBVx/Ao7lkoDdFkBAAAAALxHgAUUOcs0FLZTgVXEsWTRZQUAAAAAyDMEWEARKg2YCjt+RRxLpTY/BgAAAAAA+Y1XrkARsEwjsywwbNNlBQAAAACYXAiwgAJkGFKZbWWWBZYEuNQBAAAAAJMXr2qBAuE3fYo4lpKGrZKApeqqMq9LAgAAAAAgJwiwgEkq02VlW4oE/Qr6TUlSS7LH48oAAAAAAMgtAixgEglYvkxgFbItmT7D65IAAAAAABh3BFhAHjMMKWRbmR0DnYEuKwAAAAAAigkBFpBnbMs3MHw91WXlo8sKAAAAAFDkCLAAj/kMQ2W2qYjjV5guKwAAAAAAhim6AGvz5s1auXKlHn30UTU3N+uiiy7STTfd5HVZKDKO3xyYZWWpLECXFQAAAAAA+1JUAdZ//Md/6Oabb8667ZhjjvGmGBQVn2Eo5FiKOJbCjiXbossKAAAAAIDRKqoAq7W1VXPmzNEFF1ygmpoafelLX/K6JBQwx29mAquQbckw6LICAAAAAGAsiirAuvnmm/WjH/1IkvTss896WwwKjukzFLLTXVZ+BSyf1yUBAAAAAFAQiirAmjJlitcloMAE/aYiQUth268y26TLCgAAAACAcVBUARZwsEyfobBjZXYM9Jt0WQEAAAAAMN4IsMagtrZ2xNs3btyouXPnqqWlZYIryr3+RELRzl6vy8gLjuVTacBSacCU4/fJcGNye3vVnqdfnvb2dq9LAIoa1yDgHa4/wDtcf4B3Cun6SyQSMs2RNz2bVAHWF7/4RT3xxBOjvv9dd92lo48+ehwrQiEyfVKp31JJwFRZwJRJlxUAAAAAAJ6aVAHWxo0b9corr4z6/p2dneNSR0NDw4i3pzuzKioqxuVxJ1JfPKEd/ePz9ctHpQFTkaBfYdtSqT2pLou9KoTvQ2Ay4xoEvMP1B3iH6w/wTiFcf3vrvpImWYD1jW98QzfeeOOo779w4cJxrAaTmd/0KexYqX+2JYsuKwAAAAAA8takCrDmzZunefPmeV0GJiHDkEoD1sAAdkslgUn1rQ8AAAAAQFHjVTwKlt/0KZLusnL8Mn2G1yUBAAAAAIAxKKoA67nnntMNN9wgac98rPr6er366quSpGXLlunrX/+6V+XhIBmGVGanlgRGgn4F/XtfOwsAAAAAACaPogqwdu/ePWwIfEtLi1paWiRJhx12mBdl4SAELF8msArZFl1WAAAAAAAUoKIKsE477TT9+c9/3uvxqVOnTmA1GAvDkEJ2aklgxLHk0GUFAAAAAEDBK6oAq7y8XMcee6zXZeAA2ZZvYPh6qsvKR5cVAAAAAABFpagCLEwOPsNQyEnPsrJkW3RZAQAAAABQzAiwkBccv5kJrMoCdFkBAAAAAIA9CLDgiXSXVcSxFHbosgIAAAAAAHtHgIUJE/SbmVlWZbYpw6DLCgAAAAAA7B8BFsaN6TMUstNdVn4FLJ/XJQEAAAAAgEmIAAs5FfSbigQthW26rAAAAAAAQG4QYOGgmD4jsyww7Fjym3RZAQAAAACA3CLAwgErCZiZwKo0QJcVAAAAAAAYXwRY2C/LNBS2/QOdVpYsuqwAAAAAAMAEIsDCiHyGoRkRR2HbUqnNtwkAAAAAAPAOyQRG5Dd9mh52vC4DAAAAAABArAUDAAAAAABAXiPAAgAAAAAAQF4jwAIAAAAAAEBeI8ACAAAAAABAXiPAAgAAAAAAQF4jwAIAAAAAAEBeI8ACAAAAAABAXiPAAgAAAAAAQF4jwAIAAAAAAEBeI8ACAAAAAABAXiPAAgAAAAAAQF4jwAIAAAAAAEBeI8ACAAAAAABAXjNc13W9LqJQhEIhxWIxzZ8/3+tSUMQSiYQkyTRNjysBihPXIOAdrj/AO1x/gHcK6frbuHGj/H6/Ojs7hx2jAyuHSktL5ff7vS4DRW7Tpk3atGmT12UARYtrEPAO1x/gHa4/wDuFdP35/X6VlpaOeIwOLKDA1NbWSpIaGho8rgQoTlyDgHe4/gDvcP0B3imW648OLAAAAAAAAOQ1AiwAAAAAAADkNQIsAAAAAAAA5DUCLAAAAAAAAOQ1AiwAAAAAAADkNXYhBAAAAAAAQF6jAwsAAAAAAAB5jQALAAAAAAAAeY0ACwAAAAAAAHmNAAsAAAAAAAB5jQALAAAAAAAAeY0ACwAAAAAAAHmNAAsAAAAAAAB5jQALAAAAAAAAeY0ACwAAAAAAAHmNAAsAAAAAAAB5jQALAAAAAAAAec3yuoBCUlNTo+7ubs2ePdvrUgAAAAAAACaVLVu2qLS0VI2NjcOO0YGVQ93d3YrFYl6XgSKXSCSUSCS8LgMoWlyDgHe4/gDvcP0B3imk6y8Wi6m7u3vEY3Rg5VC686qhocHjSlDMWlpaJEkVFRUeVwIUJ65BwDtcf4B3uP4A7xTS9VdbW7vXY3RgAQAAAAAAIK8RYAEAAAAAACCvEWABAAAAAAAgrxFgAQAAAAAAIK8RYAEAAAAAACCvEWABAAAAAAAgr1leFzBRmpubdfHFF+/zPgsXLtSdd945QRUBAAAAAABgNIomwOrr69Of/vSnfd5nwYIFE1QNAAAAAAAARqtoAqyqqir98Y9/HPHYN7/5TT322GO68sorJ7gqAAAAAAAA7E/RBFiBQEAnn3zysNuj0aief/55HXbYYVq6dKkHlQEAAAAAABy4Dc1d+q9nN+ut9j4dUdOsq044RAsqy7wua1wUTYC1N7/+9a/V1tamf//3f/e6FAAAAAAAgFH56ctb9JEHXlMi6aZueH2Xbnluo+649Chdcfxsb4sbB0W/C+Edd9whn8+nf/3Xf/W6FAAAAAAAgP3a0NyVHV4NSCRdfeSB17ShucujysZPUXdgrV+/Xn/4wx907rnnaubMmaP+uNra2hFv37hxo+bOnauWlpZclQgcsPb2dq9LAIoa1yDgHa4/wDtcf8DE+uHvNw8Lr9ISSVc/em6dvnTanAmu6uAlEgmZpjnisaIOsO68805JYng7AAAAAADIaz2xhP6wqV2Pr2/Vrxv23TjzVlvfBFU1cYo2wIrFYrr33ns1depU1dXVHdDHNjQ0jHh7ujOroqLioOsDDhbfh4C3uAYB73D9Ad7h+gNyq7mrT4+saVL96kb9bn2zemPJUX3cEdOnTMrrcW/dV1IRB1j19fXauXOnrr32WgUCAa/LAQAAAAAA0IbmLtWvblJ9Q6Oe39SqoSsFjzukXCcdOkX/9cc3lRhhFaHpM3Tl8YdMTLETqGgDLJYPAgAAAAAAryWTrl5+q031qxtV39Co15uyB7AHTJ/OWDBNdbU1WlFbrZmRoCTpqOnhYYPcTZ+hOy89Wgsqyyb0c5gIRRlgbd68WU8++aTe9ra36ZhjjvG6HAAAAAAAUESisYSe3tCi+oZGrWxoUmNn9syq8qBf5y+qUt2SGi07olJhxz/sHFccP1snHzpVP3pund5q69MR06foyuMPKcjwSirSAOuuu+5SMpnUFVdc4XUpAAAAAACgCOzq7tejr6fmWT2xrlnd/Yms43OmBFW3pEZ1tTVaOm+q/KZvv+dcUFmW2W1wMs68OhBFF2AlEgn99Kc/lW3b+sAHPuB1OQAAAAAAoED9c1f3wNLAJq16szVruZ8kvX1WRHW1NapbUq2jpodlGIZHlea/oguwYrGYfv7zn6usrExTp071uhwAAAAAAFAgkklXr2xtV31Do+pXN2p1Y2fWcctn6PTDUvOsLqyt0SFTgh5VOvkUXYDlOI5OPvlkr8sAAAAAAAAFoC+e0O/f2KX61Y16uKFJ2zuiWcfDjqXzFlbpwtoaLV9UpfLg8HlW2L+iC7AAAAAAAAAOxu6efj32+k7VNzTqt2ub1dkXzzo+K+Jk5lmdOn+aAtb+51lh3wiwAAAAAAAA9mNza8/A0sAm/eGfuxQfMs/q6BnhzDyrt82MMM8qxwiwAAAAAAAAhnBdV3/b1q761U2qb2jU37d3ZB03fYZOnTdNdUuqdWFtjeZOLfGo0uJAgAUAAAAAACCpP57Ucxt3qb6hUQ83NOqttux5VmW2qeULq1RXW6PzFlVpSknAo0qLDwEWAAAAAAAoWu29MT2+dqfqVzfq8bU71R7Nnmc1I+zowtpq1S2p0emHTZNtmR5VWtwIsAAAAAAAQFF5a3evHm5oVH1Do57duEuxRPY8q9qakC4aGML+jlkR+XzMs/IaARYAAAAAAChoruvqtR0dmXlWf93annXcZ0hL501TXW1qntX8ilKPKsXeEGABAAAAAICCE0sk9cd/tmbmWW1q7c06XhIwteyISl20pEbnL6rWtFLmWeUzAiwAAAAAAFAQOqNx/XZdap7VY6/v1O7eWNbx6pCtFYtT86zOXFChoJ95VpMFARYAAAAAAJi0trdHM/OsntmwS/2JZNbxhVVlqqut0UVH1uj4Q8qZZzVJEWABAAAAAIBJw3VdNTR2qr6hUfWrm/Tnt9qyjhuG9K45U1S3pEZ1S2p0eGWZN4UipwiwAAAAAABAXosnkvrTptbMEPZ/7urJOh70+3T24ZWqq63RBYurVRWyPaoU44UACwAAAAAA5J3uvrieWNes+oZGPbqmSbt6sudZVZYFdMGi1Dyrsw+vUEmAiKOQ8X8XAAAAAADkhcaOqFauaVL96kY9taFFffHseVaHV5aqrrZGF9ZW651zp8pknlXRIMACAAAAAACecF1Xa3d2qX51o+obmvTSlt1y3T3HDUM6YfYUXbSkRnW11VpYHfKuWHiKAAsAAAAAAEyYRNLVC5taVd+Q6rTa0NKdddy2UvOsLqyt1orF1aoJOx5VinxCgAUAAAAAAMZVT39cT65vUf3qRj3yepOau/qzjk8t8euCxdW6aEmNzjm8UqU2cQWy8R0BAAAAAABybmdnnx5Zk9o18Mn1zeqNZc+zmjetRHW1NapbUq2T5k6VZfo8qhSTAQEWAAAAAADIifXNA/OsVjfq+c3Z86wk6bhDylW3pFp1tTWqrQnJMBjCjtEhwAIAAAAAAGOSTLp6actu1a9OdVqt3dmVdTxg+nTGgmkDOwfWaEaEeVYYGwIsAAAAAAAwar2xhJ7ekJpntXJNk5o6+7KOlwf9On9RleqW1OjcI6oUcogecPD4LgIAAAAAAPu0q7s/M8/qiXXN6ulPZB2fMyWouiU1qqut0dJ5U+VnnhVyjAALAAAAAAAMs7GlW/UNqXlWq95sVXLIPKu3z4pkhrAfNT3MPCuMKwIsAAAAAACgZNLVX7a2pYawNzSpobEz67jfNHTa/D3zrA6ZEvSoUhQjAiwAAAAAAIpUXzyhZza0qL6hSSsbmrS9I5p1POxYOm9hap7V8oVVigT9HlWKYkeABQAAAABAEdnd069HX9+p+tWN+u26nerqy55ndUi5owtrU/OsTp0/TQGLeVbwHgEWAAAAAAAFblNrz8DSwEb94Z+tSgwZaHX0jHBmntXbZkaYZ4W8Q4AFAAAAAECBcV1Xf93aPjCEvUmv7ejIOm76DJ06b5rqllTrwtoazZ1a4lGlwOgQYAEAAAAAUAD640k9u7FF9aub9HBDo7a2Z8+zKrNNLV9YpbraGp23qEpTSgIeVQocOAIsAAAAAAAmqfbemB57fafqGxr1+Nqd6ojGs47PCDu6sLZadUtqdPph02RbpkeVAgeHAAsAAAAAgEnkrd29A0sDG/Xsxl2KD5lntaQmpLolqSHs75gVkc/HPCtMfgRYAAAAAADkMdd19fftHZkh7H/blj3PymdIS+dNU91Ap9W8aaUeVQqMHwIsAAAAAADyTCyR1B827lJ9Q2qe1ebdvVnHSwOmlh1RqbolNTp/UbWmlTLPCoWNAAsAAAAAgDzQEY3pt2ubVb+6UY+t3am23ljW8eqQnZpnVVujMxdUyPEzzwrFgwALAAAAAACPbGvv1cMNTapf3ajfv7FL/Ylk1vFF1WWqq61R3ZIaHX9IOfOsULQIsAAAAAAAmCCu62p1Y2dmntVf3mrPOu4zpHfNnToQWlVrQWWZR5UC+YUACwAAAACAcRRPJLXqzVbVNzTq4YYm/XNXT9bxoN+ncw5PzbO6YHG1KstsjyoF8hcBFgAAAAAAOdbVF9fv1jXrodWNevT1JrX2ZM+zqiwLaMXi1Dyrsw6vUEmAl+fAvnCFAAAAAACQA40dUT08sGvgUxta1BfPnmd1eGVpZp7ViXOmyGSeFTBqBFgAAAAAAIyB67pau7NL9asb9dDqRr20pS3ruGFIJ86eorolNaqrrdbC6pA3hQIFgAALAAAAAIBRSiRdPb+pNbNz4IaW7qzjjuXTWYdXqq62Witqa1QdYp4VkAsEWAAAAAAA7ENPf2qeVX1Dkx5Z06SW7v6s49NK/LpgcbXqltTonMMrVWrzUhvINa4qAAAAAACG2NnZp5VrUl1WT65vVnTIPKv500oGlgbW6F1zp8gyfR5VChQHAiwAAAAAACStG5hnVd/QqBc275brZh8/fnZ5Zgj74uoyGQZD2IGJQoAFAAAAAChKyaSrl7bs1kOrG1W/ulHrmrPnWQVMn85cUKG6JdVasbhGMyKOR5UCIMACAAAAABSN3lhCT61vVv3qJq1c06idXdnzrKYE/Tp/cZXqamu07IgqhRxeNgP5gCsRAAAAAFDQWrr69OjrO/XQ6kb9bn2zevoTWcfnTg1mlgaefOhU+ZlnBeQdAiwAAAAAQMF5o6VbDzeklgauerNVySHzrN4xK5IZwn7k9BDzrIA8R4AFAAAAAJj0kklXf9napvrVjXpodaPWNHVlHfebhk6fX6G6JTW6sLZas8qDHlUKYCwIsAAAAAAAk1I0ltDv32hRfUOTHm5o1I6OvqzjEcfSeYuqVVdbrXMXVikS9HtUKYCDRYAFAAAAAJg0Wnv69djrO1W/ulG/XbdTXX3Z86wOKXcy86xOmTdNAYt5VkAhIMACAAAAAOS1Ta09ql/dqPqGRv3hn61KDBlodcyMcGae1TEzw8yzAgoQARYAAAAAIK+4rqu/bm1XfUOj6lc36bUdHVnHLZ+hU+dPU11tap7VnKklHlUKYKIUZYDluq6ee+45/fGPf1RXV5cWLVqk97znPQqFQl6XBgAAAABFqT+e1LMbW1S/OjXPamt7NOt4yLa0fGGV6pZU67xF1SpnnhVQVIouwNq+fbsuvfRSPf/881m333DDDXriiSd07LHHelQZAAAAABSXtt6YHn99p+obGvX42p3qiMazjs+MOLqwtlp1tTU67bBpsi3To0oBeK2oAqyenh6dccYZWrdunWbMmKH3ve99mjlzpjZu3Kj7779fW7duJcACAAAAgHG0ZXePHm5oUv3qRj27cZfiQ+ZZHTk9lBnC/o5ZEeZZAZBUZAHWN7/5Ta1bt07HHXecnnrqKYXD4cyxr33ta+rp6fGwOgAAAAAoPK7r6u/bOzJD2P+2LXuelekztPTQqapbkppnNW9aqUeVAshnRRNgua6rO+64Q5J0xx13ZIVXkjRlyhRNmTLFi9IAAAAAoKDEEkn9YeMu1Tc0qb6hUVt292YdLw2YOndhlepqq3X+4mpNLQl4VCmAyaJoAqy1a9eqqalJS5Ys0VFHHaWVK1dq1apVchxHS5cu1VlnneV1iQAAAAAwaXX2xfXMq9tVv7pRj63dqbbeWNbxmpCdmme1pEZnHFYhx888KwCjVzQB1ptvvilJetvb3qb3v//9+uUvf5l1/IwzztBDDz00qp0Ia2trR7x948aNmjt3rlpaWg6+YGCM2tvbvS4BKGpcg4B3uP6Aibejs0+/3bBbK9fs1IvbuhVLZh8/oiKocxdM1fIFU/S2GWXyDcyz6mrfrS4P6gUKUSH9/kskEjLNkcPtogmw0vOtfve732nXrl360Ic+pCVLlmjr1q2655579Mwzz+hTn/qU7r77bo8rBQAAAID85LquXm/u0eMbduu361v1amN31nGfIR0/K6TlC6bq3AVTNG9q0KNKARSaogmwgsHUD86mpiY9+OCDuvjiizPHrrnmGr3jHe/Qz372M/3whz9UWVnZPs/V0NAw4u3pzqyKioocVQ2MHd+HgLe4BgHvcP0BuRVPJLXqzVbVNzSqfnWT3mzN3vwq6Pfp9EMjOnfBVL3v+PmqLLM9qhQoboXw+29v3VdSEQVYs2bNkiSVl5dnhVeStGjRIp100kl66qmntHHjRh199NFelAgAAAAAeaGrL64n1u1U/eomPfp6k1p7sudZVZUFtGJxjeqWVOuswyvV3b5bklRBeAVgnBRNgLVw4UKVlJQoFovJdV0ZA2uv06LRqCTJsormSwIAAAAAGTs6olo5sGvg0xta1BfPHmh1RGWp6pbUqK62RifMmSLTt+c1VffQkwFAjhVNWmPbti644AL96le/0ve//33dcMMNmWNPPvmknn/+eYXDYR1++OEeVgkAAAAAE8N1Xb3e1DWwNLBRL21pyzpuGNI750xRXW2N6pbU6IiqfY9aAYDxVDQBliR95Stf0cqVK3XjjTfqV7/6lZYsWaK33npLTz/9tJLJpD73uc/J7/d7XSYAAAAAjItE0tXzm1pVv7pR9Q1NeqMlu3fKsXw6+/BK1S2p0QWLq1UdYkkggPxQVAHWokWL9NBDD+lDH/qQXn75Zb388suSUssGb7zxRn3hC1/wuEIAAAAAyK3uvrieXN+s+oYmPbKmSS3d/VnHK0oDumBxtepqq3X24ZUqtYvqZSKASaLofjKdc8452rx5s5555hlt3bpVkUhEp5xyiqZPn+51aQAAAACQE02dfXpkTZPqVzfqyfXNig6ZZ3VYRanqaqtVt6RG75o7NWueFQDko6ILsCTJcRydd955XpcBAAAAADmzbmfXwNLARr2webdcN/v4CbPLM0PYF1WXDdvYCgDyWVEGWAAAAAAw2SWSrl7avDszhH1dc/Y8K9vy6cwFFaqrrdGK2mpNDzseVQoAB48ACwAAAAAmid5YQk+tb1b96iatXNOonV3Z86ymBP2peVZLqrXsiCqVMc8KQIHgpxkAAAAA5LGWrj49sman6hsa9bv1zerpT2QdP3RqieqWVKuutkYnHzpVlunzqFIAGD8EWAAAAACQZ95o6c7Ms/rTm61KDplndewhEdXV1qhuSY2W1ISYZwWg4BFgAQAAAIDHkklXf36rLTPPak1TV9Zxv2nojMMqVLekRisWV2tWedCjSgHAGwRYAAAAAOCBaCyhZ95oUf3qRq1c06QdHX1ZxyOOpfMXVatuSY3OXVipsOP3qFIA8F5eBVg7d+7USy+9pB07dqitrU1TpkzR9OnTdcIJJ6iystLr8gAAAADgoLT29OvRNU2qb2jSb9fuVPeQeVazpwRTSwNrq3XK/GnyM88KACTlQYDV0tKie+65R/fee69Wr1494n0Mw9CRRx6pyy+/XB/+8Ic1bdq0Ca4SAAAAAMbmzV09maWBf3yzVYkhA63eNjOcmWd19Iww86wAYASeBVjt7e36xje+oR/+8IeKRqM65JBDdOmll+qYY45RRUWFwuGw2tvb1dLSoldffVUvvviibrzxRn3xi1/Uddddpy9+8YuKRCJelQ8AAAAAI3JdV69sbc8MYf/Hjs6s45bP0Gnzp6luSY0urK3W7CklHlUKAJOHZwHWYYcdpr6+Pn30ox/Vhz70IR177LH7/ZiXX35ZP/vZz3T77bfrpz/9qZqbmyegUgAAAADYt754Qs++sUv1DY16uKFJ29qjWcfDjqXlC6tUV1uj5YuqVB5knhUAHAjPAqyrr75aN9544wEtBzz++ON1/PHH68tf/rK++93vjmN1AAAAALBvbb0xPfZ6k+pXN+nxtTvV2RfPOj4z4gwsDazWafMrFLCYZwUAY+VZgPXNb35zzB87bdo0fetb38phNQAAAACwf5tbe/RwQ5PqGxr13MZdig+ZZ3XU9LDqllSrrrZGb58VYZ4VAOSI50PcAQAAACBfua6rV7d1ZIawv7q9I+u46TN0yrypqqut0YW1NTp0GvOsAGA85E2AtWPHDv3jH/9QT0+PqqurdfTRR6ukZM8P/6985StZbwEAAABgPMQSST23cZfqVzfq4TVN2rK7N+t4mW3q3COqVLekRuctqtLUkoBHlQJA8fA8wPr73/+u66+/Xs8880zW7WVlZfrgBz+ob33rW4pEIvrP//xPSQRYAAAAAHKvIxrT46/vVH1Dkx57vUnt0ex5VtPDti6srVFdbbVOP6xCjt/0qFIAKE6eBlhPPvmkLrroIvX09CgUCmnp0qWqrq7Wtm3b9Morr+j222/XY489pqefftrLMgEAAAAUoK1tval5Vqsb9fuNLYolsudZ1daEVFdbrbolNTp2Vrl8PuZZAYBXPAuwmpqadNlll6mnp0cf/vCH9YMf/ECRSCRzPBqN6s4779TnPvc5nX766V6VCQAAAKBAuK6rf+zozMyzemVre9ZxnyGdfOhU1S2pUV1tjeZXlHpUKQBgKM8CrFtvvVVtbW1atmyZ7r777mG7cziOo09+8pM68cQTddZZZ3lUJQAAAIDJLJ5I6o9vtqp+daPqGxq1qTV7nlVJwNSyIypVV1uj8xdVqaLM9qhSAMC+eBZgPfLII5KkL3zhC/vcWvbYY4/VrbfeqiuvvHKiSgMAAAAwiXVG43pi3U7VNzTq0TU7tbs3lnW8OmRrxeLU0sAzF1QoyDwrAMh7ngVYb775pqRUQLU/V1xxhS6++OLxLgkAAADAJLWjI6qHGxpVv7pJT29oUX8imXV8YVWZ6mprVLekWifMnsI8KwCYZDwLsFw3NSDR5/ON6v7l5eXjWA0AAACAycR1Xa1p6sosDXx5S1vWccOQ3jVnSmqe1ZIaHV5Z5k2hAICc8CzAmj17ttatW6fXXntNJ5xwwj7v+8ADD+iyyy6TtCf4AgAAAFBc4omknt+0OzOEfeOunqzjjuXTOQPzrC5YXK2qEPOsAKBQeBZgnXvuuVq3bp2+//3v65e//OVe77d+/Xp94hOfmMDKAAAAAOSL7r64fre+WfWrG/XImibt6smeZ1VRGsjMszr78AqVBDx7iQMAGEee/XT/zGc+ozvuuEO/+tWvdOihh+rmm2+W3+/PHHddVw8++KA++tGP7nPIOwAAAIDC0tTZp5UNjapvaNJT65sVjWfPs1pQUZpaGlhbrXfOnSqTeVYAUPA8C7DmzJmje++9V+9///v17W9/Wz/72c907rnnqqqqStu3b9fzzz+vDRs2qKKiQk899ZSOOeYYr0oFAAAAMM7WNnWqvqFJ9asb9eKW3Ro6OeTEOVNUV5vqtFpYVcYfuQGgyHjaX3vJJZeourpa1113nV599VXdddddmWOWZemyyy7TbbfdppqaGg+rBAAAAJBriaSrFzfvzgxhX9/cnXXctnw6a0GF6pbUaMXiatWEHY8qBQDkA88CrFgsJr/fr6VLl+pvf/ub1qxZo7///e/q6upSdXW1TjzxRFVVVWXuzxwsAAAAYHLr6Y/rqfUtqm9o1Mo1TWru6s86PrXErwsWV6uutkbnHFGpMpt5VgCAFM9+I1RVVencc8/VihUrtHz5ci1evFiLFy/e6/1/9KMfTWB1AAAAAHKhuatPj6xJLQ383fpm9cay51nNm1aiutoa1S2p1klzp8oyfR5VCgDIZ54FWBdddJEeffRR/eIXv5BlWTr55JO1YsUKrVixQgsWLPCqLAAAAAAHaUNzl+pXN6m+oVHPb2pVcsg8q+MOKVfdklSnVW1NiHlWAID98izA+ulPf6pkMqmXXnpJDz/8sFauXKkbbrhBN9xwg4444ghdeOGFWrFihd71rnfJNE2vygQAAACwH8mkq5ffasvMs3q9qSvreMD06YwF01RXW6MVtdWaGQl6VCkAYLIyXHfo/h7eefPNN7Vy5Uo9/PDD+sMf/qBYLKapU6fqvPPO04UXXqhly5YpHA57XeZe1dbWSpIaGho8rgTFrKWlRZJUUVHhcSVAceIaBLzD9TexorGEnt4wMM+qoUmNnX1Zx8uDfp2/qEp1S2q07IhKhR2/R5ViInD9Ad4ppOtvX7lKXk1FPPTQQ3XdddfpuuuuU0dHh377299q5cqVeuyxx/Szn/1Mfr9fp556qlasWKHrrrvO63IBAACAorKru1+Pvp6aZ/XEumZ19yeyjs+ZElTdkhrV1dZo6byp8jPPCgCQI3kVYA0WDod12WWX6bLLLlMikdCf/vQnrVy5UitXrtSnPvUpAiwAAABgAvxzV/fA0sAmrXqzVYkhA63ePiuSGcJ+1PQw86wAAOMibwOswUzT1CmnnKJTTjlF3/3ud7VhwwavSwIAAAAKUjLp6pWt7apvaFT96katbuzMOm75DJ1+WGqe1YW1NTpkCvOsAADjL28CrB07dugf//iHenp6VF1draOPPlolJSWZ41/5ylcyb9mlEAAAAMidvnhCv39jl+pXN+rhhiZt74hmHQ87ls5bmJpntXxhlSJB5lkBACaW5wHW3//+d11//fV65plnsm4vKyvTBz/4QX3rW99SJBLRf/7nf0raE2QBAAAAGLvdPf167PWdqm9o1G/XNquzL551fFbEycyzOnX+NAUs5lkBALzjaYD15JNP6qKLLlJPT49CoZCWLl2q6upqbdu2Ta+88opuv/12PfbYY3r66ae9LBMAAAAoCJtbewaWBjbpD//cpfiQeVZHzwhn5lm9bWaEeVYAgLzhWYDV1NSkyy67TD09Pfrwhz+sH/zgB4pEIpnj0WhUd955pz73uc/p9NNP96pMAAAAYNJyXVd/29au+tVNqm9o1N+3d2QdN32GTp03TXVLqnVhbY3mTi3Zy5kAAPCWZwHWrbfeqra2Ni1btkx33333sL/uOI6jT37ykzrxxBN11llneVQlAAAAMLn0x5N6buMu1Tc06uGGRr3Vlj3Pqsw2tXxhlepqa3TeoipNKQl4VCkAAKPnWYD1yCOPSJK+8IUv7LM1+dhjj9Wtt96qK6+8cqJKAwAAACaV9t6YHl+7U/WrG/X42p1qj2bPs5oRdnRhbbXqltTo9MOmybZMjyoFAGBsPAuw3nzzTUmpgGp/rrjiCl188cXjXRIAAAAwaby1u1cPNzSqvqFRz27cpVgie55VbU1IFw0MYX/HrIh8PuZZAQAmL88CLNdN/YL1+Ua3m0l5efk4VgMAAADkN9d19dqOjsw8q79ubc867jOkpfOmqa42Nc9qfkWpR5UCAJB7ngVYs2fP1rp16/Taa6/phBNO2Od9H3jgAV122WWS9gRfAAAAQKGLJZL64z9bM/OsNrX2Zh0vDZhadkSl6pbU6PxF1ZpWyjwrAEBh8izAOvfcc7Vu3Tp9//vf1y9/+cu93m/9+vX6xCc+MYGVAQAAAN7pjMb123WpeVaPvb5Tu3tjWcerQ3ZqnlVtjc5cUCHHzzwrAEDh8yzA+sxnPqM77rhDv/rVr3TooYfq5ptvlt/vzxx3XVcPPvigPvrRj+5zyDsAAAAw2W1vj2bmWT2zYZf6E8ms44uqy1RXW6O6JTU6/pBy5lkBAIqOZwHWnDlzdO+99+r973+/vv3tb+tnP/uZzj33XFVVVWn79u16/vnntWHDBlVUVOipp57SMccc41WpAAAAQE65rquGxk7VNzSqfnWT/vxWW9Zxw5BOmjt1ILSq1oLKMm8KBQAgT3gWYEnSJZdcourqal133XV69dVXddddd2WOWZalyy67TLfddptqamo8rBIAAAA4ePFEUn/a1JoZwv7PXT1Zx4N+n845PDXP6oLF1aossz2qFACA/ONpgCVJS5cu1d/+9jetWbNGf//739XV1aXq6mqdeOKJqqqqytyPOVgAAACYbLr74npiXbPqGxr16Jom7erJnmdVWRbQisWpeVZnHV6hkoDnT88BAMhLefMbcvHixVq8ePFej5922mlauHDhBFYEAAAAHLjGjqhWrmlS/epGPbWhRX3x7HlWh1eWqq62RhfWVuudc6fKZJ4VAAD7lTcBVjwe3+uxzZs369JLL9WCBQu0fv36CawKAAAA2DfXdbV2Z5fqVzeqvqFJL23ZLdfdc9wwpBNmT9FFS2pUV1uthdUh74oFAGCSypsAa/AOhHuTTCb3ex8AAABgvCWSrl7Y1Kr6hlSn1YaW7qzjtuXT2YdX6sLaaq1YXK2asONRpQAAFIa8CbDq6uqG3RaLxbR69Wpt2bJFH/rQh/SNb3zDg8oAAAAAqac/rifXt6h+daMeeb1JzV39Wcenlvh1weJqXbSkRuccXqlSO2+eagMAMOnlzW/Vhx56aMTbE4mErr76av385z/XBz7wAc2aNWtiCwMAAEDR2tnZp0fWpHYNfHJ9s3pj2SsC5k0rUV1tjeqWVOukuVNlmT6PKgUAoLDlTYC1N6Zp6qabbtI999yjz3zmM1qzZs2Yz/WHP/xhrzO0Zs6cqeXLl4/53AAAACgM65sH5lmtbtTzm7PnWUnScYeUq25JaufA2pqQDIMh7AAAjLe8D7CkVLgkpYa5H4y7775b995774jHzjzzTAIsAACAIpRMunppy27Vr051Wq3d2ZV1PGD6dMaCaQM7B9ZoRoR5VgAATLRJEWC98cYbkqTTTz89J+f7l3/5FwWDwazbFv//7N13eFRl/v7xe9JJJXWGKr1NRFQERVBpIlIia8MO2LCvi1/dtbdVf2vZXdddXRGwYEFFCEhTLAgiYAE1CQSIBKSkkQrpk/n9ETLLJJOQhCTnJHm/rms35jzPOeczXDwkufOczwwa1CTXBgAAgPkVlTn0xa7KflbLk9KVXlDiNh7ewVeTBsUozm7ThP4xCgloFd82AwDQZpnmK3FxcbHH46mpqbrzzjt1/vnn69VXX60xLyCg4b8Be/HFF2Wz2RpVJwAAAFqnw0dLXf2s1iRnqrDU4TZ+SngHXRJrU1ysTSN7RsiXflYAAJiGaQKs6juiPOnevXuNY87qTQkAAACAY1Kyjio+sbKf1YY92aqo9q3jmV3DNPVYE/bBnULpZwUAgEmZJsCKi4trsXtt375dX3zxhfz9/TV48GD169evxe4NAACA5lPhdGrLvpzKJuyJ6UpMK3Ab9/W26ILe/+tn1S38xL9EBQAAxjNNgLV06dIWu9eYMWPcPj/vvPO0YMEC9erVq17n2+12j8dTUlLUo0cPZWVlnXSNQGPl5eUZXQLQrrEGgZZXUl6h9XvztCwhXV/uLVD60XK38RB/b43r1VET+0VobK+OCq3qZ+U4qqysowZUDLQ9fP0DjNOW1p/D4ZC3t7fHMdMEWC0lMDBQZ555prp166ZDhw5pw4YN+uabb3TBBRfol19+UceOHY0uEQAAACeQW1Suz1NytGpXtr78LVdHSyvcxruE+mlCn3BN7BehEd1D5Uc/KwAAWjXDAqwPP/xQl19+eaP6DDidTn300Ue64oorGnTetddeq3/84x9uIdWBAwc0adIk/fzzz3r11Vf1l7/85YTXSUxM9Hi8amdWVFRUg+oCmgN/DwFjsQaBppeaXXjs0cA0ffNbthzVGlrZYwI1sW+ErhrWU6d3CaOfFWAAvv4BxmkL66+23VeSgQHWVVddpb/+9a+aM2eOLr30UgUFBZ3wnPz8fH388cf6+9//rqSkpAYHWOPGjatxrEuXLnrhhRc0fvx4bdq0qUHXAwAAQPNxOp36aX/esSbs6frlUL7buLeXRef3ilRcrFVT7TYFVxRKkqKiOhpQLQAAaE6GBVhbt27VfffdpxtuuEG33367LrzwQg0fPlyDBw9WVFSUQkJClJ+fr6ysLG3btk3fffed1q5dq+LiYo0bN07vvvtuk9USEhIiSSorK2uyawIAAKDhSssr9HVKluIT0rUsMU3784rdxoP9vTVxQIzi7DZdPDBG4YF+rrGsrMKWLhcAALQQwwKswYMH67PPPtOGDRv06quvavHixVqyZEmt8wMCAnTppZdq9uzZGjlyZIPvl5OTo6KiInXu3NnteEVFhZ5//nlJ0qBBgxp8XQAAAJycvKIyrdyeofjENK3akaH8Yvcm7J1DAzTVblVcrE2j+0TK36f2xwsAAEDbZHgT95EjR2rkyJGaO3euNm7cqC1btujQoUPKzc1Vx44d1alTJw0fPlznnHOOAgMDG32flJQUjRgxQpMnT1ZsbKysVqsOHjyojz76SLt27ZK/v79uueWWJnxlAAAAqM3vOUXHHg1M09cph1VerZ9VrC1EcbE2xdltOrNrmLy86GcFAEB7ZniAVSUwMFDjxo3z2KeqKURGRqpTp05asmRJjZ1ekZGReuedd9SvX79muTcAAEB753Q69fPBfFcT9q0H3PtZeVmkUb0iFXdsp1WvyBP3RwUAAO2HaQKs5tazZ0/t2bNHn332mX788UcdOHBAISEhOv300zVlypR6NZEHAABA/ZU5KvRNymHFJ1b2s9qbU+Q2HuTnrQn9oxUXa9OkgVZFBvnVciUAANDetZsAS5K8vLx00UUX6aKLLjK6FAAAgDYpv7hMq3dkKj4hTSt3ZCi3yP1Ncmwh/ppityrObtPYvlEK8KWfFQAAOLF2FWABAACg6R3IK9KyxHTFJ6Tpq92HVeqocBsfaA1WnN2muFibhnXrSD8rAADQYARYAAAAaBCn06mEtAJXP6sffs9zG/eySCN6RBwLrazqGx1sUKUAAKCtIMACAADACZU7KrRhT/axdw5M157sQrfxDr5eurBfZT+ryYOsig72N6hSAADQFhkWYJWVlcnX19eo2wMAAOAEjpSUa01yhuIT0rVie7qyC937WUUH+2nKoMp+VuP6RSnQj9+NAgCA5mHYdxkxMTG66KKLNGXKFE2cOFHh4eFGlQIAAIBj0vKLK/tZJabpi11ZKil372fVLzrI1c/q7FPC5U0/KwAA0AIMC7AuueQSrVixQh988IF8fHw0cuRITZkyRVOmTFHfvn2NKgsAAKBdcTqd2p5+5NijgWnavC/Xbdxikc7uHq64WJvi7FYNsIYYUygAAGjXDAuwFixYoIqKCm3evFnLli3T8uXLNWfOHM2ZM0f9+/fX1KlTNWXKFI0YMULe3ry9MgAAQFNxVDi1MTX7WBP2dO3OOuo2HuDjpXH9ohVnt2qK3SZrCP2sAACAsSxOp9NpdBFV9uzZo+XLl2vZsmX65ptvVFZWpoiICF188cWaOnWqJkyYoNDQUKPLrJXdbpckJSYmGlwJ2rOsrCxJUlRUlMGVAO0TaxBmVVhars+SMxWfmK5Pk9KVdbTUbTwy0FeTB1kVF2vThf2iFeTf+vpZsf4A47D+AOO0pfVXV65iqu9Mevbsqbvvvlt333238vPztXr1ai1fvlwrV67UwoUL5evrq/PPP19TpkzR3XffbXS5AAAAppZRUKLlSemKT0jT5zszVVytn1XvyMBjjwbaNKJHuHy8vQyqFAAAoG6mCrCOFxoaqiuuuEJXXHGFHA6Hvv32Wy1fvlzLly/XPffcQ4AFAADgQXLGkWOPBqbpu705qr7Xflj3jq4m7IOswbJYaMIOAADMz7QB1vG8vb113nnn6bzzztPzzz+vXbt2GV0SAACAKVRUOLV5X46WJlQ2YU/OdO9n5eftpbF9oxQXa9WUQTZ1DgswqFIAAIDGaxUBVnW8SyEAAGjPisocWrszU/EJ6VqelKaMI+79rMI7+GrSoBjF2W2a0D9GIQGt8ls+AAAAF76bAQAAaAWyjpRoxfYMLU1I02c7M1VY6nAb7xHRwfVo4MieEfKlnxUAAGhDCLAAAABManfWUS1LrHw0cMOebFVU62d1ZtcwVxP2UzuF0M8KAAC0WQRYAAAAJlFR4dT3v+cq/lholZR+xG3c19ui0b2jFBdr01S7VV07djCoUgAAgJZFgAUAAGCg4jKHvtydpfiENC1PSteh/BK38bAAH1080Ko4u1UXDYhRWAdfgyoFAAAwDgEWAABAC8suLNWKpHTFJ6ZrTXKGjpS497Pq1jHA1c/qvF6R8vOhnxUAAGjfTBVgZWRkaPPmzTp06JByc3MVHh6uTp06afjw4YqOjja6PAAAgEbbc7jQ9Wjg+j3ZclRraDWkc6irn9WQLqH0swIAADiO4QFWVlaW3nzzTb311ltKSEjwOMdisejUU0/V9ddfrxkzZigyMrKFqwQAAGgYp9OpH/fnKT4hTcsS0/XLoXy3cR8vi87vHak4e2U/q1MiAg2qFAAAwPwMC7Dy8vL0zDPP6OWXX1ZxcbG6deumyy+/XEOGDFFUVJRCQ0OVl5enrKwsbdu2TZs2bdJ9992nhx56SHfffbceeughhYWFGVU+AABADaXlFfo6JUtLj4VWB/KK3cZD/H00cUCM4mKtunigVR3pZwUAAFAvhgVYffr0UUlJiW655RZdd911Gjp06AnP2bJlixYuXKjXXntNCxYsUGZmZgtUCgAAULvcojKt2p6h+MQ0rdqRofzicrfxLmEBmmq3Ks5u0wV9IuXv421QpQAAAK2XYQHWTTfdpPvuu69BjwMOGzZMw4YN02OPPabnn3++GasDAACo3b6cQi1LTFd8Qpq+Tjms8mr9rE7tFOJqwn5m1zD6WQEAAJwkwwKsZ599ttHnRkZG6rnnnmvCagAAAGrndDr188F8xSekKT4xTVsPuPez8vayaFTPCMXFVvaz6hUZZFClAAAAbZPhTdwBAADMqMxRoW9SDis+MV3xiWnal1PkNh7k562LBsQozm7VpEFWRQT6GVQpAABA20eABQAAcEx+cZlW78hUfEKaVu7IUG5Rmdu4LcS/sp9VrE1j+kQpwJd+VgAAAC3BsADrkksuabJrLV26tMmuBQAA2pcDeUWuflZf7s5SmcO9n9Uga7DiYm2Ks9t0VreO8vKinxUAAEBLMyzA+uGHH4y6NQAAaMecTqcS0gpc/ax++D3PbdzLIp3bM8LVhL1PFP2sAAAAjGZYgLV//36jbg0AANqZckeF1u/J1rLENMUnpGtPdqHbeKCfty7sF604u02TBsUoOtjfoEoBAADgCT2wAABAm3SkpFxrkjMUn5CuT5PSlVOtn1VMsJ+mDLIpLtaqcf2i1YF+VgAAAKZFgAUAANqMQ/nFWn7sXQO/2JWlkvIKt/H+0UGuflbDTwmXN/2sAAAAWgXDAqzp06drwIABeuSRR+TtfeLfePbp00eStHv37uYuDQAAtBJOp1Pb048oPjFN8Qlp2rwv123cYpHOOSXc1c+qf0ywMYUCAADgpBgWYC1atEiS9N1332nRokXq2LFjnfNTUlJaoCoAAGB2jgqnNqZmH2vCnq7dWUfdxgN8vDS+X7TiYm2aPMgqawj9rAAAAFo7wx8h3LRpk4YPH67ly5erX79+RpcDAABM6GhJuT7fman4xMp+VllHS93Go4L8NHmQVXF2q8b3i1aQv+Hf4gAAAKAJGf7d3aZNmzR16lQNHz5cH374ocaPH290SQAAwATSC0r0aVK64hPS9PnOTBVX62fVJypIcXar4mJtGtEjgn5WAAAAbZjhAdbAgQO1ZcsWXX755Zo4caJefPFF3XPPPUaXBQAADJCcceTYo4Fp+m5vjpxO9/Hh3Tu6mrAPtAbLYiG0AgAAaA8MD7AkKTw8XKtXr9a9996rP/7xj0pISNB//vMf+fr6Gl0aAABoRo4KpzbvzXE1YU/OdO9n5e/jpbF9oxRnt2mK3apOoQEGVQoAAAAjmSLAkiQfHx/961//0qmnnqo777xTO3fu1OLFixUVFWV0aQAAoAkVlTm0dmem4hPStTwpTRlH3PtZRQT6atJAq+JirZrQP0bB9LMCAABo90z3HeEtt9yi/v3767LLLtNZZ52lZcuW6dRTTzW6LAAAcBKyjpTo06QMxSem6bOdmSosdbiN94wIVFysVXF2m0b2jJCPt5dBlQIAAMCMTBdgSdL555+vLVu2KC4uTiNGjNDChQuNLgkAADTQ7qyjrn5W3+7JVkW1flZDu4Upzm5TXKxNsbYQ+lkBAACgVqYMsCSpZ8+e2rhxo6655hpNmzbN6HIAAMAJVFQ49f3vua5+VknpR9zGfb0tGtMnSnGxNk21W9UlrINBlQIAAKC1MW2AJUnBwcFaunSpHnroIT377LNGlwMAAKopLnPoy91Zik9I0/KkdB3KL3EbDwvwOdbPyqaLBkQrNIA3aAEAAEDDGRZgrV+/vl7zLBaLnnnmGY0aNUrJycnNXBUAADiR7MJSrUhKV3xiulbvyNDRav2suod3qHw00G7Veb0j5Us/KwAAAJwkwwKskSNHNmj+xIkTNXHixGaqBgAA1GXP4ULXo4Hr92TLUa2h1eldQl39rE7rHEo/KwAAADQpUz9CCAAAjOF0OvXj/jxXE/ZfDxW4jft4WXRB70hXP6vu4YEGVQoAAID2wLAA65JLLmmyay1durTJrgUAQHtVUu7Q17sPKz4xTcsS03Ugr9htPDTARxMHxCjObtPEgTHq2IF+VgAAAGgZhgVYP/zwg1G3BgAAx+QWlWnl9nTFJ6Rr1Y4MFZSUu413CQs49migVRf0jpKfD/2sAAAA0PIMC7D2799v1K0BAGjX9mYXalliuuIT07Qu5bDKq/WzGtwpVHGxVsXZbTqjaxj9rAAAAGA4emABANDGOZ1ObTuQ72rCvu1gvtu4t5dF5/WKUJzdpql2m3pG0s8KAAAA5kKABQBAG1TmqNC6lMOKT0jTsqR07cspchsP9vfWRf1jFBdr08UDYxQR6GdQpQAAAMCJmTLA2r9/v1JSUuTl5aW+ffvKZrMZXRIAAKaXX1ymVdszFJ+YrpXb05VX7N7PqlOov6babYqzWzW6T5QCfL0NqhQAAABoGMMDLIfDIW/vym+gd+7cqZkzZ2rjxo1uc0aPHq1XX31V/fv3N6JEAABMa39uUWU/q4Q0fZWSpTKHez8ruy1EcXar4mJtGtq1o7y86GcFAACA1sewAKukpETXX3+9AgIC9NZbb6mwsFATJkxQamqq+vbtq7Fjx6q8vFyff/65vvrqK5177rn64Ycf1KNHD6NKBgDAcE6nU78eKnD1s/pxf57buJdFGtkzQnGxNsXZbeodFWRQpQAAAEDTMSzA+stf/qIPP/xQ33//vSTplVdeUWpqqkaPHq2VK1cqICBAklRUVKS4uDh9/vnneuKJJ7RgwQKjSgYAwBDljgqt35Ot+IQ0xSemKTXbvZ9VoJ+3JvSPVpzdpkkDYxQV7G9QpQAAAEDzMCzAevfddyVJgwYNkiQtW7ZMkvTcc8+5witJ6tChg55//nkNGTJEa9asadIaKioq9Ouvv8rpdKp79+6KiIho0usDANBYBcXlWpOcofjENK1IylBOUZnbuDXEX1MGVT4aOLZvlDrQzwoAAABtmGEBVnZ2tiTJ19dXxcXF2rx5s/z9/XXmmWfWmNunTx9JUlZWVpPW8J///Ed33XWXJGnBggWaMWNGk14fAICGOJRfrGWJaYpPSNcXu7JU6qhwGx8QE6w4u01xsVYN7x5OPysAAAC0G4YFWFarVQcOHNC+ffuUkpKi8vJyRUREyMvLq8bcnTt3SpKioqKa7P4HDhzQQw89pM6dO+vgwYNNdl0AAOrL6XQqKf2I69HALfty3cYtFmnEKeGV/axibeoXHWxMoQAAAIDBDAuwxo8frzfffFM33nij0tPTJUl5eXl66qmn9Mgjj8hiqfyt8pEjR/R///d/kqRx48Y12f3vvPNO9ezZU5dccomeeOKJJrsuAAB1KXdUaGNqjqsJe8rhQrfxAB8vXXisn9XkQVbFhNDPCgAAADAswHrqqaf07bffat26dZKkq666SjfeeKMuvPBCffzxxxo+fLiKi4v15Zdf6uDBgwoLC9Ojjz7aJPdeunSpli9frk2bNmn16tVNck0AAGpztKRcn+3MVHxCmj5NStfhQvd+VlFBfq5+VuP7RSnQz7AvzwAAAIApGfYdcteuXZWUlKSEhASFhISod+/ekqQlS5borrvu0htvvOGaO2LECL366quuXlgnIz8/X3feeaf++Mc/aujQoQRYAIBmkV5QouWJaYpPTNfanZkqLnfvZ9U3Kqjy0UC7Vef0iJA3/awAAACAWhn6K14fHx8NGTLE7djUqVM1efJkJSQkqLCwUD169JDNZmuyez744IPy8/PTk08+2WTXBABAknakF+i9LQe0ele2fjh4RE6n+/jZp4Qrzl6502pATLDrcXkAAAAAdTPlMwpeXl4aPHhwk19306ZNevXVV7VmzRoFBgY2+jp2u93j8ZSUFPXo0aPJ3y0RaIi8vDyjSwDaDUeFUz8cLNDqnTlatStbKdnFbuP+3had1yNME/tF6MI+4bIG+x0bKdHhwyUtXzDQxvE1EDAO6w8wTltafw6HQ97e3h7HDAuwPvzwQ11++eWN+u2z0+nURx99pCuuuKLe55SVlemWW27R9ddf36TN4AEA7UthmUPfpOZp1c5sfbY7R1mF5W7jHf29NbpHsKbarbqgZ0cF+3n+AgwAAACg/gwLsK666ir99a9/1Zw5c3TppZcqKCjohOfk5+fr448/1t///nclJSU1KMB64YUXtHv3bv3jH//Qtm3bXMfT0tIkSfv27dO2bdvUo0cPdezYsc5rJSYmejxetTMrKiqq3nUBzYW/h0DTyTxSok+T0hWfkKbPdmaqqMy9n1WvyEDF2W2Ki7Wqf4hTPl4W1iBgINYfYBzWH2CctrD+att9JRkYYG3dulX33XefbrjhBt1+++268MILNXz4cA0ePFhRUVEKCQlRfn6+srKytG3bNn333Xdau3atiouLNW7cOL377rsNut+aNWtUVFSksWPHehx/7LHH9Nhjj+n999/X9OnTm+IlAgBasV2ZRxSfkK74xDRtTM1WRbV+Vmd166i4WKvi7DbZbSGuHcU8Rg4AAAA0PcMCrMGDB+uzzz7Thg0b9Oqrr2rx4sVasmRJrfMDAgJ06aWXavbs2Ro5cmSD79enTx/l5ubWOJ6enq60tDR169ZNERERCg8Pb/C1AQCtX0WFU1t+z1V8QpriE9O0Pf2I27ift5fG9I1UnN2mKXaruoR1MKhSAAAAoP0xvIn7yJEjNXLkSM2dO1cbN27Uli1bdOjQIeXm5qpjx47q1KmThg8frnPOOeekGq+/8cYbHo8//fTTeuSRR/Tkk09qxowZjb4+AKD1KS5z6ItdWYpPTNPyxHSlFbg3Vu/YwVeTBsYoLtamCf2jFRrga1ClAAAAQPtmeIBVJTAwUOPGjaPBOgCgWR0+WqoV2yv7Wa1JztTRUofb+CnhHRQXa1Oc3aZRvSLk6+1lUKUAAAAAqpgmwDKKzWbTaaedpoiICKNLAQA0k98OHz32aGC6NuzJlqNaQ6szuoa5mrAP7hTaqHfIBQAAANB82n2AddNNN+mmm24yugwAQBOqqHDqx/15ik9MU3xCmhLSCtzGfbwsGt2nsp/VVLtN3cLpZwUAAACYmWEBVnBwcJ3jvr6+ioqK0hlnnKGZM2fqoosuaqHKAACtUUm5Q1/tPqz4hDQtS0zXwfxit/HQAB9dPKCyn9XEATEK60A/KwAAAKC1MCzACggIqHO8tLRUu3fv1u7du/Xhhx/q1ltv1WuvvdZC1QEAWoOcwlKt3J6h+MQ0rd6RqYKScrfxrmEBrn5W5/eOlJ8P/awAAACA1siwACsrK+uEc3JycvThhx/qvvvu03//+1+NGjVK11xzTQtUBwAwq73ZhcceDUzXN78dVnm1flandQ519bM6vUsY/awAAACANsDUPbDCw8N16623ytvbWzfffLPmzp1LgAUA7YzT6dTWA3mKT0hXfGKafj6Y7zbu7WXR+b0iFRdr1VS7TT0iAg2qFAAAAEBzMXWAVSUuLk4333yzfv75Z6NLAQC0gNLyCq1LOaz4xDQtS0zT77nu/ayC/b01cUCM4uw2XTwwRuGBfgZVCgAAAKAltIoAq6rh+9GjRw2uBADQXPKKyrRqR4biE9K0akeG8ord+1l1Dg3QVLtVcbE2je4TKX8fb4MqBQAAANDSWkWAtXv3bklSdHS0wZUAAJrS7zlFWpaYpvjENH2dclhlDvd+VrG2EFcT9jO7hsnLi35WAAAAQHvUKgKsF198UZI0atQogysBAJwMp9OpXw7lu/pZ/bQ/z23cyyKN6hWpOHtlP6veUUEGVQoAAADATAwLsDZs2FDneFlZmfbt26ePPvpIK1askK+vr+6///4Wqg4A0FTKHBVa/1u2q59VanaR23iQn7cm9I9WXKxNkwZaFRlEPysAAAAA7gwLsBqymyo8PFzz5s3TGWec0YwVAQCaSkFxuVYnV/azWrE9Q7lFZW7j1hD/yn5WdpvG9o1SgC/9rAAAAADUzrAA65prrqlz3NfXV5GRkTrjjDM0depUVyN3AIA5HcwrdvWz+nLXYZU6KtzGB1qDFWe3KS7WpmHdOtLPCgAAAEC9GRZgLVy40KhbAwCagNPpVGJageIT0xSfkK7vf891G7dYpHN7RBwLrazqG80vIgAAAAA0Tqto4g4AMIdyR4W+Tc12NWH/7XCh23gHXy9d2K+yn9XkQVZFB/sbVCkAAACAtoQACwBQp6Ml5VqTnKn4xDStSErX4UL3flbRwX6aMqiyn9W4flEK9ONLCwAAAICmxU8ZAIAa0vKLtTwpXfEJaVq7K0sl5e79rPpFBynObtNUu1Xn9IiQN/2sAAAAADQjAiwAgJxOp3ZkHFF8QpriE9O1eV+OnM7/jVss0vDu4bok1qY4u1UDrCHGFQsAAACg3SHAAoB2ylHh1Hep2YpPrNxptSvrqNu4v4+XxveL1lS7VVMGWWULDTCoUgAAAADtHQEWALQjhaXl+nxnluIT0vTp9nRlHil1G48M9NXkQVbFxdp0Yb9oBfnzZQIAAACA8fjJBADauIyCEn2aVPmugZ/vzFRRmXs/q96RgYqLtSnObtOIHuHy8fYyqFIAAAAA8IwACwDaoJ2Zx/pZJaRp4173flaSNKx7R8XZbYqLtWmQNVgWC03YAQAAAJgXARYAtAEVFU5t3pej+ITKnVY7Mo64jft5e2ls3yjFxVo1ZZBNncPoZwUAAACg9SDAAoBWqqjMoS92VfazWp6UrvSCErfx8A6+mjQoRnF2myb0j1FIAP/kAwAAAGid+GkGAFqRw0dLXf2s1iRnqrDU4TZ+SngHXRJb+WjgyJ4R8qWfFQAAAIA2gAALAEwuJeuo4hMr+1lt2JOtimr9rM7sGqapdpviYq0a3CmUflYAAAAA2hwCLAAwmYoKp37Yn1vZhD0xXYlpBW7jvt4WXdA7UnF2m6babeoW3sGgSgEAAACgZRBgAYAJlJQ79OWuLMUnpmt5YroO5he7jYcG+OjiATGKi7Vp4oAYhXXwNahSAAAAAGh5BFgAYJCcwlKt2J6h+IQ0rU7O0JES935W3ToGVD4aaLfp/N6R8vOhnxUAAACA9okACwBaUGp24bFHA9P0zW/ZclRraHVa51DFHetndXqXMPpZAQAAAIAIsACgWTmdTv20P+9YE/Z0/XIo323cx8ui84/1s5pit6pHRKBBlQIAAACAeRFgAUATKy2v0NcpWYpPSNeyxDTtz3PvZxXs762JA2J0ybF+VuGBfgZVCgAAAACtAwEWADSBvKIyrdyeofjENK3akaH84nK38S5hAZpqt2qq3abRfSLl7+NtUKUAAAAA0PoQYAFAI/2eU3Ts0cA0fZ1yWOXV+lnF2kIUF2vTJbE2ndmVflYAAAAA0FgEWABQT06nUz8fzHc1Yd96wL2flZdFGtUrUnF2q+JibeoVGWRQpQAAAADQthBgAUAdyhwV+iblsOITK/tZ7c0pchsP8vPWhP7Riou1adJAqyKD6GcFAAAAAE2NAAsAqskvLtPqHZmKT0jTyh0Zyi0qcxu3hfhrit2qOLtNY/tGKcCXflYAAAAA0JwIsABA0oG8Ii1LTFd8Qpq+2n1YpY4Kt/GB1mDF2W2Ki7VpWLeO8vKinxUAAAAAtBQCLADtktPpVEJagauf1Q+/57mNe1mkET0ijoVWVvWNDjaoUgAAAAAAARaAdqPcUaENe7KPvXNguvZkF7qNd/D10oX9KvtZTR5kVXSwv0GVAgAAAACOR4AFoE07UlKuNckZik9I14rt6coudO9nFR3spymDKvtZjesXpUA//lkEAAAAALPhJzUAbU5afnFlP6vENH2xK0sl5e79rPpFB7n6WZ19Sri86WcFAAAAAKZGgAWg1XM6ndqefuTYo4Fp2rwv123cYpHO7h6uuFib4uxWDbCGGFMoAAAAAKBRCLAAtEqOCqc2pmYfa8Kert1ZR93GA3y8NK5ftOLsVk2x22QNoZ8VAAAAALRWBFgAWo3C0nJ9lpyp+MR0fZqUrqyjpW7jkYG+mjzIqrhYmy7sF60gf/6JAwAAAIC2gJ/uAJhaRkGJlielKz4hTZ/vzFRxtX5WvSMDjz0aaNOIHuHy8fYyqFIAAAAAQHMhwAJgOskZR449Gpim7/bmyOl0Hx/WvaOrCfsga7AsFpqwAwAAAEBbRoAFwHAVFU5t2pvjasKenOnez8rP20tj+0YpLtaqKYNs6hwWYFClAAAAAAAjEGABMERRmUNrd2YqPiFdy5PSlHHEvZ9VeAdfTRoUozi7TRP6xygkgH+uAAAAAKC94idCAC0m60iJPk3KUHximj7bmanCUofbeI+IDq5HA0f2jJAv/awAAAAAACLAAtDMdmcddfWz+nZPtiqq9bM6s2uYqwn7qZ1C6GcFAAAAAKiBAAtAk6qocOr733Nd/ayS0o+4jft6WzS6d5TiYm2aareqa8cOBlUKAAAAAGgtCLAAnLTiMoe+3J2l+IQ0LU9K16H8ErfxsAAfXTzQqji7VRcNiFFYB1+DKgUAAAAAtEYEWAAaJbuwVCuS0hWfmK41yRk6UuLez6pbxwBXP6vzekXKz4d+VgAAAACAxiHAAlBvew4Xuh4NXL8nW45qDa2GdA519bMa0iWUflYAAAAAgCZBgAWgVk6nUz/uz1N8QpqWJabrl0P5buM+Xhad3ztScfbKflanRAQaVCkAAAAAoC1rVwHW3r179fbbb2v58uXatWuXSkpK1KdPH1199dW699575e/vb3SJgOFKyyv0dUqWlh4LrQ7kFbuNh/j7aOKAGMXFWnXxQKs60s8KAAAAANDM2lWAFRcXp59//tnt2K+//qq//OUvWrlypb788kv5+LSrPxJAkpRbVKZV2zMUn5imVTsylF9c7jbeJSxAU+1WxdltuqBPpPx9vA2qFAAAAADQHrWrtKZv37665pprNHbsWPXr10/FxcX64osvdPvtt2v9+vX68MMPdfXVVxtdJtAi9uUUKj4hXfGJaVqXcljl1fpZndopxNWE/cyuYfSzAgAAAAAYpl0FWB999JHb58HBwbryyiuVmZmpu+66S1u3biXAQpvldDq17UC+qwn7toPu/ay8vSwa1TPC1YS9ZyT9rAAAAAAA5tCuAqza+PpW9vCJiYkxuBKgaZU5KrQu5XBlE/akdO3LKXIbD/Lz1kUDYhRnt2rSIKsiAv0MqhQAAAAAgNq16wArNzdX33zzjR5//HGFhobqmmuuMbok4KQVlJRrbUquvtq3Tyu3pyuvWj8rW4h/ZT+rWJvG9IlSgC/9rAAAAAAA5tYuA6zY2FglJia6Ph8zZoxeeuklde7cuV7n2+12j8dTUlLUo0cPZWVlNUmdQH0dzC/R6l05Wr0rWxv25qmswn28f1QHXdQ3QhP7huv0zsHyOtbP6khejo4YUC/QluXl5RldAtBusf4A47D+AOO0pfXncDjk7e15k0W7DLCqS0pK0tq1azV48GAaVaNVcDqd2p5ZqFW7crRqZ7Z+TjvqNu5lkYZ1DdHEvhG6qG+4ekV0MKhSAAAAAABOXrsMsBISEiRJ2dnZ+umnn/Tggw/qvvvuk7+/v+68884Tnn/87q3jVe3MioqKarpigWPKHRVavydbyxLTFJ+Qrj3ZhW7jgX7eurBftMacEqTxfcI1oHsngyoFIPG1ADAS6w8wDusPME5bWH+17b6S2mmAVSUiIkLjxo2T3W5X586d9fbbb9crwAJaypGScq1JzlB8Qro+TUpXTlGZ23hMsJ+mDLIpLtaqcf2i1cHXm0dYAQAAAABtTrsOsKqUlpZKkvLz8w2uBJAO5RdreWK64hPT9MWuLJWUuze06h8dpLhYm+LsNg0/JVzeXjz2CgAAAABo29pNgPX999/r2Wef1S233CK73S6r1arc3Fxt2rRJjzzyiCRp1KhRBleJ9sjpdGp7+hHFJ6YpPiFNm/fluo1bLNI5p4Qrzm5TXKxN/WOCjSkUAAAAAACDtJsAy+FwaMmSJVqyZInH8Z49e+qJJ55o4arQXjkqnNqYmq34hDTFJ6Zrd5Z7E/YAHy+N7xetuFibJg+yyhrib1ClAAAAAAAYr90EWMOGDdPKlSu1YMEC/fjjj/r999/VoUMH9e/fX1OmTNHdd9+tsLAwo8tEG3a0pFyf78xUfGJlP6uso6Vu41FBfpo8yKo4u1Xj+0UryL/dLE8AAAAAAOrUbn5C9vLy0sSJEzVx4kSjS0E7kl5Qok+T0hWfkKbPd2aquFo/qz5RQYqzWxUXa9OIHhH0swIAAAAAwIN2E2ABLWVHeoGWHWvC/t3eHDmd7uPDu3d0NWEfaA2WxUJoBQAAAABAXQiwgJPkqHBq894cxSemaWlCmnZmuvez8vfx0ti+UYqz2zTFblWn0ACDKgUAAAAAoHUiwAIaoajMobU7MxWfkK7lSWnKOOLezyoi0FeTBloVF2vVhP4xCqafFQAAAAAAjcZP1UA9ZR0p0adJGYpPTNOa5AwVlbn3s+oZEai4WKvi7DaN7BkhH28vgyoFAAAAAKBtIcAC6rA766jiE9IUn5imb/dkq6JaP6uh3cIUZ7cpLtamWFsI/awAAAAAAGgGBFjAcSoqnPr+91zFJ6YpPiFNSelH3MZ9vS0a0ydKcbE2TbVb1SWsg0GVAgAAAADQfhBgod0rLnPoy91Zik9I0/KkdB3KL3EbDwvwOdbPyqaLBkQrNMDXoEoBAAAAAGifCLDQLmUXlmpFUrriE9O1ekeGjpY63Ma7h3eofDTQbtV5vSPlSz8rAAAAAAAMQ4CFdmPP4ULXo4Hr92TLUa2h1eldQl39rE7rHEo/KwAAAAAATIIAC22W0+nUj/vzXE3Yfz1U4Dbu42XRBb0jXf2suocHGlQpAAAAAACoCwEW2pSScoe+3n1Y8YlpWpaYrgN5xW7joQE+mjggRnF2myYOjFHHDvSzAgAAAADA7Aiw0OrlFpVp5fZ0xSeka9WODBWUlLuNdw0L0FS7TXGxVl3QO0p+PvSzAgAAAACgNSHAQqu0N7tQyxLTFZ+YpnUph1VerZ/V4E6hiou1Ks5u0xldw+hnBQAAAABAK0aAhVbB6XRq24F8VxP2bQfz3ca9vSw6r1eE4uw2TbXb1DOSflYAAAAAALQVBFgwrTJHhdalHFZ8QpqWJaVrX06R23iwv7cu6h+juFibLh4Yo4hAP4MqBQAAAAAAzYkAC6aSX1ymVdszFJ+YrpXb05VX7N7PqlOof2U/K7tVo/tEKcDX26BKAQAAAABASyHAguH25xZV9rNKSNNXKVkqc7j3s7LbQhRntyou1qahXTvKy4t+VgAAAAAAtCcEWGhxTqdTvx4qcPWz+nF/ntu4l0Ua2TNCcbE2xdlt6h0VZFClAAAAAADADAiw0CLKHRVavydb8Qlpik9MU2q2ez+rQD9vTegfrTi7TZMGxigq2N+gSgEAAAAAgNkQYKHZFBSXa01yhuIT07QiKUM5RWVu49YQf00ZVPlo4Ni+UepAPysAAAAAAOABARaa1KH8Yi1LTFN8Qrq+2JWlUkeF2/iAmGDF2W2Ki7VqePdw+lkBAAAAAIATIsDCSXE6nUpKP+J6NHDLvly3cYtFGnFKeGU/q1ib+kUHG1MoAAAAAABotQiw4GZX5hHN2/y7UnMK1SM8UDcO76a+1UKnckeFNqbmuJqwpxwudBvv4Oul8f0q+1lNHmRVTAj9rAAAAAAAQOMRYMFlwZZ9uvmjX+SocLqOvbAuRXMvH6wrTuusz3ZmKj4hTZ8mpetwoXs/q6ggP1c/q/H9ohTox18tAAAAAADQNEgZIKly51X18EqSHBVO3bjoZ83++BeVOtzH+kYFVT4aaLfqnB4R8qafFQAAAAAAaAYEWJAkzdv8e43wqopTcoVXZ58Srjh75U6rATHBslgIrQAAAAAAQPMiwIIkKTWnsM7xs7qFadmsYbKFBrRQRQAAAAAAAJW8jC4A5tAjPLDO8bF9owmvAAAAAACAIQiwIEm6cXi3WntYeXtZNGtYtxauCAAAAAAAoBIBFiRJfaODNffywTVCLG8vi964/DT1jQ42qDIAAAAAANDe0QMLLjOHddfInhGav+V3pWYXqkdEoGYN60Z4BQAAAAAADEWABTd9o4P17KSBRpcBAAAAAADgwiOEAAAAAAAAMDUCLAAAAAAAAJgaARYAAAAAAABMjQALAAAAAAAApkaABQAAAAAAAFMjwAIAAAAAAICpEWABAAAAAADA1AiwAAAAAAAAYGoEWAAAAAAAADA1i9PpdBpdRFsREhKisrIy9e7d2+hS0I45HA5Jkre3t8GVAO0TaxAwDusPMA7rDzBOW1p/KSkp8vX1VUFBQY0xdmA1oaCgIPn6+hpdBtq51NRUpaamGl0G0G6xBgHjsP4A47D+AOO0pfXn6+uroKAgj2PswALaGLvdLklKTEw0uBKgfWINAsZh/QHGYf0Bxmkv648dWAAAAAAAADA1AiwAAAAAAACYGgEWAAAAAAAATI0ACwAAAAAAAKZGgAUAAAAAAABT410IAQAAAAAAYGrswAIAAAAAAICpEWABAAAAAADA1AiwAAAAAAAAYGoEWAAAAAAAADA1AiwAAAAAAACYGgEWAAAAAAAATI0ACwAAAAAAAKZGgAUAAAAAAABTI8ACAAAAAACAqRFgAQAAAAAAwNQIsAAAAAAAAGBqPkYX0JbYbDYdPXpU3bt3N7oUAAAAAACAVmXfvn0KCgpSWlpajTF2YDWho0ePqqyszOgy0M45HA45HA6jywDaLdYgYBzWH2Ac1h9gnLa0/srKynT06FGPY+zAakJVO68SExMNrgTtWVZWliQpKirK4EqA9ok1CBiH9QcYh/UHGKctrT+73V7rGDuwAAAAAAAAYGoEWAAAAAAAADA1AiwAAAAAAACYGgEWAAAAAAAATI0ACwAAAAAAAKZGgAUAAAAAAABTI8ACAAAAAACAqRFgAQAAAAAAwNQIsAAAAAAAAGBqBFgAAAAAAAAwNQIsAAAAAAAAmBoBFgAAAAAAAEyNAAsAAAAAAACmRoAFAAAAAAAAUyPAAgAAAAAAgKkRYAEAAAAAAMDUCLAAAAAAAABgagRYAAAAAAAAMDUCLAAAAAAAAJgaARYAAAAAAABMjQALAAAAAAAApkaABQAAAAAAAFMjwAIAAAAAAICpEWABAAAAAADA1AiwAAAAAAAAYGoEWAAAAAAAADA1AiwAAAAAAACYGgEWAAAAAAAATI0ACwAAAAAAAKZGgAUAAAAAAABTI8ACAAAAAACAqRFgAQAAAAAAwNQIsAAAAAAAAGBqBFgAAAAAAAAwNQIsAAAAAAAAmBoBFgAAAAAAAEyNAAsAAAAAAACmRoAFAAAAAAAAUyPAAgAAAAAAgKkRYAEAAAAAAMDUCLAAAAAAAABgagRYAAAAAAAAMDUCLAAAAAAAAJgaARYAAAAAAABMjQALAAAAAAAApkaABQAAAAAAAFMjwAIAAAAAAICpEWABAAAAAADA1AiwAAAAAAAAYGqmDrAyMzO1Z88eVVRUNPn8tLQ0JSQk6ODBgydbJgAAAAAAAJqRKQOst99+WwMGDFBMTIx69eqlkJAQ3XXXXTp8+PBJzd+5c6eefPJJDR06VJ07d9app56qRx99tCVeEgAAAAAAABrJdAHW//3f/+mGG25QcnKyQkND1bdvX0nSK6+8ovXr15/U/JdfflmPPfaYfvzxRwUFBTX/iwEAAAAAAMBJM1WAtXLlSr3wwgvq0KGD3nnnHWVnZ2vnzp3Kzs7Wf/7zH0VHR5/U/P79++vRRx/V999/r2XLlrXkSwMAAAAAAEAj+RhdwPH++te/SpL++c9/6tprr3Ud9/f312233XbS8++66y7Xf3/99ddNVTYAAAAAAACakWl2YB0+fFgbN25URESEZsyYIYfDoT179ujQoUNNMh8AAAAAAACtk2kCrF9++UWSdO655+rLL79Ur1691KtXL3Xu3Fl9+vTRhx9+eFLzAQAAAAAA0DqZ5hHCnJwcSVJBQYGmTJkiSerZs6fS09OVkpKiK6+8UuXl5br66qsbNb8p2e12j8dTUlLUo0cPZWVlNfk9gfrKy8szugSgXWMNAsZh/QHGYf0BxmlL68/hcMjb29vjmGl2YHl5VZby9ddfa9q0acrMzNRvv/2m3NxcPfzww5KkBx54QE6ns1HzAQAAAAAA0DqZZgdWRESEJMnX11fz5s1TcHCw6/OnnnpKS5YsUWJiolJSUtSnT58Gz29KiYmJHo9X7cyKiopq0vsBjcHfQ8BYrEHAOKw/wDisP8A4bWH91bb7SjLRDqyBAwdKqgyyqsKo451yyimSKh8ZbMx8AAAAAAAAtE6mCbCio6M1ZMgQpaenKyEhwW0sLy9P33//vSwWi7p169ao+QAAAAAAAGidTBNgSdIf//hHSdKkSZO0YMECff/99/rkk080btw4ZWZm6sILL3TbEtfQ+QUFBUpISFBCQoL27NkjqbIZfNWx/fv3t9hrBQAAAAAAQP1YnCbqcu50OnXdddfp3XffrTF2yimn6JtvvlH37t0bPX/p0qWaNm1arfe/8sor9cEHHzS6/qoeWLX1yAJaQtW7YLaF55+B1og1CBiH9QcYh/UHGKctrb+6chXTNHGXJIvFooULF2rSpEl6//33tX//foWFhWns2LG64447FB4eflLzQ0NDXX8YnvC4IQAAAAAAgPmYagdWa8cOLJhBW0rfgdaINQgYh/UHGIf1BxinLa2/unIVU/XAAgAAAAAAAKojwAIAAAAAAICpEWABAAAAAADA1AiwAAAAAAAAYGoEWAAAAAAAADA1AiwAAAAAAACYGgEWAAAAAAAATI0ACwAAAAAAAKZGgAUAAAAAAABTI8ACAAAAAACAqRFgAQAAAAAAwNQIsAAAAAAAAGBqBFgAAAAAAAAwNQIsAAAAAAAAmBoBFgAAAAAAAEyNAAsAAAAAAACmRoAFAAAAAAAAUyPAAgAAAAAAgKkRYAEAAAAAAMDUCLAAAAAAAABgagRYAAAAAAAAMDUCLAAAAAAAAJgaARYAAAAAAABMjQALAAAAAAAApkaABQAAAAAAAFMjwAIAAAAAAICpEWABAAAAAADA1AiwAAAAAAAAYGoEWAAAAAAAADA1AiwAAAAAAACYGgEWAAAAAAAATM3H6AJgTmWOCu3LKZLFUvm5RZbj/vvYR09jxx1z/1yyHPuk5vnHjdW4h8Xj/Wqe/7/51e/haX71udXPBwAAAAAA5kGABY8qnE7lFpUZXYZhPIVldQVolZ97CtuOG6sjQHPdo9ZrexirJVzMP1oqWSRHQUm186vdt17hosXD+TXrb1RwSVgIAAAAAKgnAizAA6fz2Ee5/uP40ZYup0GKj5ZKkgosRQZXUj8ttZPvf3PqunYtYw3dyVd9zFOAWNfrrz52gp2IJ7w2YSEAAACAVo4AC4Ch3MLCGtmgucPC1uZEO/n+N6dqzNMuwWpjJ7uTr4V2OZ742g0NFz382RAUAgAAAM2GAAsA2gmns7ZdhR4PoJFKjhyRJP1e7CvpxI/9Vo61wE4++hUCAACgFSPAAgCgCVXtKqxwEhY2t8Y+9tvYnXwnvrYJdzk2aCeihz8bwkIAAGASBFgAAKBVas39Club1tKvsOBIZR/IMr/iely72tjJ7nKkXyEAAM2KAAsAAAB1ai39CosLKwOso97FBlfSeM29k6/qeIN28rVQv8JaX//xY/QrBIB2iwALAAAAMAn6FbaMunbyVR2nX2FDwkWLHBVOWSQ5jyXehIUAmhoBFgAAAIB2pe5HkD0ewAkUFxyVJP1e4ut2nH6FdV275j3oVwjUjgALAAAAANAs6FfYchr62K9R/Qqrjhuyy7HeOxFruTZhoaEIsAAAAAAAaOUIC1uO2foVFhQUy9fbS1FN8urMiwALAAAAAACgnszWr7C4qFwBPl4tft+W1vZfIQAAAAAAAFo1AiwAAAAAAACYGgEWAAAAAAAATI0ACwAAAAAAAKZGgAUAAAAAAABTI8ACAAAAAACAqRFgAQAAAAAAwNQIsAAAAAAAAGBqBFgAAAAAAAAwNVMGWD/99JOmT5+uLl26KCwsTGeffbbmzZun8vLyk55/+PBh3XHHHerevbuCg4Nlt9v14osvyuFwNPfLAgAAAAAAQCP4GF1AdW+++aZuuukmt0Bp8+bN2rx5s6KiohQXF9fo+dnZ2TrnnHO0a9cu17GkpCTdd999+umnn/Tuu+824ysDAAAAAABAY5hqB9bWrVt18803y+FwaM6cOdq5c6eOHj2qX375Rbfccot8fX1Pav4TTzyhXbt2aejQodq2bZsKCgr06aefKjIyUu+9955WrVrVki8XAAAAAAAA9WBxOp1Oo4uoMnXqVC1fvlwPPfSQnn766SadX1ZWppiYGB09elQpKSnq1q2ba+zdd9/Vtddeq2nTpumTTz5pdP12u12SlJiY2OhrmEVJuUMJhwqMLgONUFyQK0kKCOloaB1Ae8UaBIzD+gOMw/oDjFNckKsAHy+d2a+70aWctLpyFdPswDpy5IhWrlypwMBAPfDAA00+/9dff1Vubq7OP/98t/BKki677DJ16NBB69ata3T9AAAAAAAAaB6mCbB+/vlnORwOjRgxQocOHdKkSZMUFhYmq9Wqyy67TD///PNJza/qexUbG1vj3v7+/urXr5+ys7OVnZ3dfC8SAAAAAAAADWaaJu6ZmZmSpODgYJ177rnKysqSJOXn52vx4sVasWKFPv/8c40cObJR8/Py8iRJkZGRHu8fERHhmlf137Wp2tJWXUpKinr06OGqpTUrdThUXFBkdBlohNLCI0aXALRrrEHAOKw/wDisP8A4pYVHJG9Lm8giHA6HvL29PY6ZZgdWRUWFJCk+Pl49e/bUt99+q7y8PCUmJuoPf/iDiouLdfvttzd6/olYLJamfUEAAAAAAABoEqbZgRUWFub67yVLlqhLly6SpEGDBun9999Xv3799Ouvv2r//v3q2rVrg+eHhoZKknJycjzev+rRwap5damtSXvVzqyoqKgTXsPsSsodOlRKE/fWjAaagLFYg4BxWH+AcVh/gDECfLzaRBZR2+4ryUQ7sPr27StJslqtrjCqip+fn0499VRJUkZGRqPm9+nTR5KUkJBQ496lpaXauXOnwsPDa33EEAAAAAAAAMYwTYDVvXt39ezZUxkZGUpLS3MbKy8vd+16iomJadT8wYMHKzQ0VF9//bUOHjzoNn/JkiUqLCzUqFGjmuW1AQAAAAAAoPFME2BJ0s0336yKigpdeuml2rp1q0pLS/Xbb7/p+uuv1549e3T66aera9eujZrv5+ena6+9VqWlpbrsssuUnJys8vJyffHFF7r77rslSTfeeKMhrxsAAAAAAAC1szidTqfRRVQpLi7W+eefry1bttQYCwwM1Jdffqnhw4c3en5WVpbOOusspaam1ph/2WWX6aOPPjqp+qt6YNXWI6s1KSl3KOEQPbBao+KCXEn0HwCMwhoEjMP6A4zD+gOMU1yQqwAfL53Zr7vRpZy0unIVU+3ACggI0BdffKH7779f3bp1k5eXlzp27KhLL71UmzdvdgujGjM/KipK3333nWbOnKmoqCh5e3urZ8+eeuqpp/Tee++15EsFAAAAAABAPZlqB1Zrxw4smAG//QKMxRoEjMP6A4zD+gOMww4sAAAAAAAAwAQIsAAAAAAAAGBqBFgAAAAAAAAwNQIsAAAAAAAAmBoBFgAAAAAAAEyNAAsAAAAAAACmRoAFAAAAAAAAUyPAAgAAAAAAgKkRYAEAAAAAAMDUCLAAAAAAAABgagRYAAAAAAAAMLWTDrCys7P18ccfa/369U1RDwAAAAAAAOCmQQHW7NmzNWDAAH3zzTeSpLS0NJ122mm6/PLLdd555+nBBx9sliIBAAAAAADQftU7wNq1a5fmzp0ri8WiUaNGSZJeeeUVRUdH6//9v/8nX19fvfjii8rIyGi2YgEAAAAAAND+1DvA2rRpkyoqKnTOOefIYrFIklatWqW//vWvuv/++zV16lSVlpZq7dq1zVYsAAAAAAAA2p96B1gHDhyQJHXq1EmSVF5ersTERJ199tmSpL59+0qSDh482NQ1AgAAAAAAoB2rd4AVFRUl6X9B1rZt2xQdHa3w8HBJUl5eniQpKCioqWsEAAAAAABAO+ZT34nDhw+XJMXHx2vNmjWaN2+exo8f7xrfuXOnJGngwIFNXCIAAAAAAADas3oHWKeeeqqmTZumJUuW6KKLLlJgYKB++OEHSZXvRrhu3Tp17tzZ1eAdAAAAAAAAaAr1DrAk6cMPP9Qnn3yizMxMTZw4Ub169ZIk7du3T/fcc4+GDx8ub2/vZikUAAAAAAAA7VODAiwfHx9dccUVNY4PGzZMw4YNa7KiAAAAAAAAgCoNCrCq7NmzR999951ycnIUHh6uc845Rz179mzq2gAAAAAAAICGBVg5OTm69dZb9fHHH8vpdLqOWywWXXbZZXr99dfVsWPHpq4RAAAAAAAA7Vi9Ayyn06mpU6dqw4YNio6O1h133KGePXtqz549+ve//62PPvpIhw4d0jfffCOLxdKcNQMAAAAAAKAdqXeA9dlnn2nDhg3q2LGjfvrpJ3Xt2tU1duONNyo2NlYbNmzQZ599pgkTJjRLsQAAAAAAAGh/vOo7cdu2bZKkadOmuYVXktS1a1dNmzbNbR4AAAAAAADQFOodYAUHB0uSwsPDPY5HRERIkkJCQpqgLAAAAAAAAKBSvQOsiRMnysfHRxs3bvQ4vnHjRvn4+Ojiiy9usuIAAAAAAACAegdYvXr10ty5c7V161bdf//9KiwslCQVFhbq/vvv19atW/XGG2+oR48ezVUrWsCuzCP686fbdd27W/WvDXu0L6fI6JIAAAAAAEA7Z3E6nc76THz55Zf18ssvKzMzU/n5+fL29pbValV6erocDodCQ0MVHR1d47y7775bd999d5MXbkZ2u12SlJiYaHAljbNgyz7d/NEvclT876+Et0V6aFxfTbXbDKwMDVFckCtJCgjpaGgdQHvFGgSMw/oDjMP6A4xTXJCrAB8vndmvu9GlnLS6cpV6vwthlejoaLegih1XbcOuzCM1witJcjilv67dpSGdw9Q9vINB1QEAAAAAgPas3gFWe9pJ1R7N2/x7jfCqisMpzVi0TREdfOXlZZGXRfKyWI79z9N/q3Kejn08dszbYpHF9dEiby9VfnQ7Xss8WeTt9b/jXpZq53rVcq6near8WKPmqtfh5eHYCebVuN9x96mrrqrXAQAAAAAAatfgHVhom1JzCusczy8uV35xeQtV075YVBn01QjbPIRuHkO5ah8tzgp5WSQfH5/agziPwZp7wOZVV8hXPaw8UajpdYIwsB7zPIeCdYeUnudVBay1349QEQAAAADMhQALkqQe4YF1jg/tFqYRp0Sowuk89j+pwumU0yk5qj5WOOWUU44Kyel0ynHcPNfHCqcqpMqPrrETzfMw7jw2JqcqKqqPeZpfOc/hVrNTDmdlrbVsPmsRTlX+2Tlcn8FoFum4nYQnCODcdhvWFfZ5CvyOhXPHwrea96sr+PMUMh6/C7DmzsXaAj3XrkHXDscT76g8cahZx85FWWr58/I8r6pGAAAAAO0XARYkSTcO76YX1qV4fIzQ2yI9OKZvm+6B5XQ65VT1YK3ugK0q/HIPxaqCvGMfnXXPqzVsc91Hx0K6WkK8GuGcU6UlxapwOuXlG+B+vROGgu7ho1ut1YO/CtUIK6vPO/5+nkJDz39e7vMM+/ugykdnHQ5n5WcO42rB/zR8t93xwWDVTscTPap84keba991WPnRWV4qi0Xy88+udV7VPerenVi/ULO+jyzXZ15DQkqLCBYBAADQcgiwIEnqGx2suZcP9vguhA+P69emwyup8ocwiyQv79b/w1hbegeY2nfb1XdXXi27++oZUlbfLegxrHQL5eoKNY8P/DyFlScIKT2Emq6w0NOfg8fX5unPq+5Qs3qIauQewco80alydiqaxv/CuJrBX4MeHa51V14DdwHWMa+uvoqWOncBetjh2MAQ1dO8xvVfdA816asIAADaEwIsuMwc1l0je0Zo/pbflXL4qIJ8vTXVbmvz4RXMq+oHtsr/gxk46xF01Rro1bHbrvq8WkPK4+93ohDyhPM8BX6er3fCHZXHPlZUOFVeXiaH0ymLl4/Hutxff+2PNnv+86oWWh6bY5SKY6Eij0Cbh0X1eaS55iPQte469LJU253oeZdinTscG7ALsCpkrLOvYh1hpaOkUBaLRQEdyk7wSHPDHm2uq69i7W8qwyPQAAA0JQIsuOkbHaxnJw1USblDCYcKjC4HgMlU/UDmLX4gq01L74KsChVPvAvQcxDntruvrjCwjnkNDinddjH+b15FnTsX6/Foc7V5dfdfPEGo6ZrfuBDVKFV//oSK5nJ80HXCR4ePC9Zq3eF4fJBXZ1jpKfCrb//C+j7aXHdfxYaGmg3qq1jfeR5CSgBA61NrgPXmm29q586dmjJlioYPHy4vL6+WrAsAANRD1Q+DkoXfSplIcz3afNL9F4+bX99Hh+sMNeu6To0wsO5Hm+sOK49745U6/iwdFRXH/lum6asoVXsEmr6KpnDCR5trhHM1+yrWGRoeF6zV1VfR9Wizh52NnubV1Vex5i7Auh9trjusrN+jzcffr7SwRN4WKaCiuME7L3kEGmi8fTlFWrw1TRlHy3TGzqO6cXg39Y0ONrqsZlHr97pFRUV6/vnn9eyzzyomJkaTJk3SlClTdOGFFyooKKglawQAAGhVeATaGHXtgKz10WaPuwWbof+i6rELsI55dfVVPKmdl9X6Knr883C9ecsJ+i+qHqHmcfONfgS6wllVAbsVzaCuvoqucE5VYVgd/Rfr827Hxz1KXVto2Lh3Ya4l1PTQV7G+IaorLPT453Ay/Rc976isHo7C3JYlpumva3e5flHzeUquXliXormXD9bMYd2NLa4ZWJxOZ63/Yufk5GjlypVavny5Vq9erby8PPn7+2vMmDGaMmWKJk+erG7durVkvaZmt9slSYmJiQZXcvJ4hLD1aktN3IHWiDUIGIf117rUp6/iCXcBHpvfmHc7rm3eiXcn1qyh7h2O9Q01T7RDs74hal27FE+ww5EsD8ep+j3MiYKu6n0V6/1oc/Vwzm2nY/12AXre6ejeV9HTm7fU2tPwRI9au17jicPREz0mXq+w1cObtlTZl1Oky9/+weMuY28vi7bff0Gr3IlVV65SZ4B1vLKyMq1fv17Lli3T8uXL9dtvv0mShgwZoqlTp2rKlCk688wz23VKS4AFM+Cbd8BYrEHAOKw/4OQ4nZVBXl27BWvb3Vd4JF9Op1M+gSH1frS5Qf0Xawk16+qr2NA+h3X1VfQY/Ll2J3rY4ejhfvUNUavvdASOVxVknegR+T+P6aNnJw1sucKaSJMEWNUlJSVp+fLlWrZsmTZt2qSKigp16tRJkydP1tSpUzV27Fh16NC+3r2OAAtmwDfvgLFYg4BxWH+AcVh/zadBjyw35NHmEz3qW223YF19Fas/hl37o82VgV+dj1LXc+dlXX0VXX8OHsc8zTvBfauFqK0hV5w+pLPev+5Mo8tosLpylUb3ex00aJAGDRqkBx54QFlZWVqxYoWWL1+uDz74QHPnztVjjz2mxx9/vNFFAwAAAADQ3tFX0Xw87fKrq69iQx9tPmFI6XRqxfZ0rUvJrrXGHhGBLfcH0kKa5A2LoqKidMMNN+iGG25QaWmpvvrqK/n7+zfFpQEAAAAAAEyjqieVt4wLFftEBmnDb9m19sCaNazt9Sv3auoL+vn5acKECbrgggua+tIAAAAAAADtXvfwDnpoXF95V8vQvL0seuPy01plA/cTaZIdWAAAAAAAAGg5U+02Dekcpk+27lXG0TKdcUqUZg3r1ibDK4kACwAAAAAAoFXqHt5Bs8+yKcDHS2f26250Oc2qyR8hBAAAAAAAAJoSARYAAAAAAABMjQALAAAAAAAAplbvAOu5555Tx44d9dxzzzVnPQAAAAAAAICbegdYxcXFysvLU3FxscfxDRs26LnnntOGDRuarDgAAAAAAACgyd6FcOXKlXr22Wf11FNPaeTIkSd1rczMTP33v//V+vXrdeTIEQ0cOFA333yzhg8f7jbv0Ucf1bJlyzxe4+yzz9Zrr71W4/ju3bv173//Wz/++KMcDocGDhyo2bNna+jQoSdVMwAAAAAAAJpHkwRYmZmZ+uqrryRJp5xyyklda/369YqLi1NOTo7r2MaNGzVv3jytXr1aEyZMcB3ft2+ffv75Z4/XiYqKqnFs9erV+sMf/qCioiK3a7/55pt64403NGPGjJOqHQAAAAAAAE2vwQHWk08+qaefftr1udPpVEVFhSTJarVq8uTJjS7m999/1+TJk5Wfn6+LLrpIt9xyi7p06aKUlBT9+9//dguejrd27VpFRka6HQsJCXH7/MiRI7ruuutUVFSkK6+8UjNmzFBgYKC++OIL/e1vf9Ps2bM1evTokw7gAAAAAAAA0LQaHGB1795dPXr0cDsWFhamAQMG6K677lJ4eHiji3n00UeVn5+va665RgsXLnQdHzZsmK666qpa+2/Z7XbZbLY6r/3ZZ58pKytLF154oT744APX8fPOO09hYWGaM2eOXn31VZrUAwAAAAAAmEyDA6wZM2bo8ccfb/JCSktLtWjRIvn4+OiFF17wOCcgIKDR109NTZUkjR8/vsZY1bE1a9YQYAEAAAAAAJhMkzVxP1m//PKLioqKNGLECAUEBOiBBx7Qhg0bFBAQoFGjRunOO+/02NdKkv7v//5Pu3fvlr+/vwYPHqxZs2ZpyJAhbnOCg4MlVT6mWF3VsR07djTtiwIAAAAAAMBJM02AdfDgQUmVTeDPPfdcJSUluca+/PJLzZ07V+vWrVOfPn1qnHv844br1q3Tv//9bz3//PP605/+5Dpe9c6Ir7/+uiZOnKiLLrpIkpSSkqL7779fklRcXKzCwkIFBgbWWavdbvd4PCUlRT169FBWVlZ9XrKplTocKi7w3HMM5lZaeMToEoB2jTUIGIf1BxiH9QcYp7TwiORtaRNZhMPhkLe3t8cxr/peJDY2VldeeaViY2ObrLDjlZWVSZI++eQT5efn67///a++/fZbLVq0SKeffroOHjyoW265xe0cf39/3XLLLVq0aJE2btyoxYsX64orrlBFRYXmzJmj7777zjV30KBBuvbaa1VcXKyJEyfKZrOpV69e6tevn44ePepq3l5eXt4srw8AAAAAAACNY3E6nU6ji5Aq+09V7Yr6+eefNXjwYNdYTk6O+vfvr8zMTGVkZCg6OlqSVFJSIn9//xrXeuCBB/S3v/1Nt956q1577TXX8dLSUj388MN69dVXdeRI5W8IzjjjDL333nsaOnSoiouLVVpaKovF0qjXULUzKzExsVHnm0lJuUMJhwqMLgONUFyQK0kKCOloaB1Ae8UaBIzD+gOMw/oDjFNckKsAHy+d2a+70aWctLpylXrvwGpuvXr1kiRZrVa38EqSwsPDddZZZ0ly72HlKbySpKuuukqStGfPHrfjfn5++tvf/qbs7GwlJydr7969+vHHH5WXl6cjR47o1FNPbXR4BQAAAAAAgOZhmh5YvXv3VnR0tLKzs3X06FEFBQW5jVcFV2FhYSe81q5du+qc6+vrq379+rk+f+mllyRJU6ZMaVTtAAAAAAAAaD6m2YHl5eWla6+9VmVlZbr55ptVUFD5+Fp5ebmeeOIJ/frrrzrllFPUu3dvSVJycrIee+wxV/P3KqtWrdKdd94pSRo7dqzb2IIFC7Ru3TrX54WFhfrzn/+sRYsWKTw8XLfffntzvkQAAAAAAAA0gml2YEnSQw89pMWLF+v999/XkiVL1L17dx06dEgFBQWyWCyunVKSVFBQoCeffFJPPvmkwsPDZbVadejQIeXl5UmShg0bppkzZ7pd/8cff9SsWbMUGhqqzp07KzU1VcXFxfL19dVbb70lq9Xaoq8XAAAAAAAAJ2aaHViSFBkZqXXr1uniiy9WaWmpdu7cqYKCAvXv319Lly7VH/7wB9fcgQMH6plnnlHv3r2Vk5OjHTt2KC8vT1FRUbrvvvv0xRdfyM/Pz+36N954o8aPH6+CggLt2LFDJSUlGjlypNatW8fjgwAAAAAAACZlmnchrC43N1cHDx5UWFiYunTpUufc/Px87d+/XyEhIerWrdsJr3306FH9/vvvstls6tixYxNVzLsQwhx4BxjAWKxBwDisP8A4rD/AOO3lXQhN9Qjh8Tp27FjvcCk0NFSDBg2q97WDgoI0YMCARlYGAAAAAACAlmSqRwgBAAAAAACA6giwAAAAAAAAYGoEWAAAAAAAADA1AiwAAAAAAACYGgEWAAAAAAAATI0ACwAAAAAAAKZGgAUAAAAAAABTI8ACAAAAAACAqRFgAQAAAAAAwNQIsAAAAAAAAGBqBFgAAAAAAAAwNQIsAAAAAAAAmBoBFgAAAAAAAEyNAAsAAAAAAACmRoAFAAAAAAAAUyPAAgAAAAAAgKkRYAEAAAAAAMDUCLAAAAAAAABgagRYAAAAAAAAMDUCLAAAAAAAAJgaARYAAAAAAABMjQALAAAAAAAApkaABQAAAAAAAFMjwAIAAAAAAICpEWABAAAAAADA1AiwAAAAAAAAYGoEWAAAAAAAADA1AiwAAAAAAACYGgEWAAAAAAAATI0ACwAAAAAAAKZGgAUAAAAAAABTI8ACAAAAAACAqRFgAQAAAAAAwNR8jC4A5uTn7aWB1mA5nZWfH/vg+rzymNPt2P/mON0+d5tTbcz9evWZU+2eTvfjnuupz5w67lnLmPvrq22Oh3tWGzv+XgAAAAAAoCYCLHhksVgU6Mdfj5bmCsJOIiTL9i2RU1JEZEiN69V1foPDxBMEe87jJtfrnrWMeQxC65xTS1111uP53DrvWUewCgAAAABoWiQUgIlYLJZjHz2O1usafj7ekqQOvt5NVBUao7YwssHB3gmvd/zcRtyzztCuPnPqH+ydzK7Iumpuzp2cAAAAAMyBAAsAmkHtYWT9gkiYQ927GD2HZIf9SuWUU5GRIXWHiU0Q7Bn1uHNT7ORsyK7Iet+zjjEAAAC0bgRYAADUojG7In29K98fxd+HXZBmcjKPaDdkV2Rd59frnk0c7DVkV2Tdc1p+Jye7IgEAwPEIsAAAQJvXFI9ow3h172J06nBWqZySIqNCq82pR5jYBLsi3ea04OPOTbErsq6x5tjJCQBAQxFgAQAAoFWwHJdAenpE2/vYDsiqnZAwr6Z44xr3OXWFdu7nm/Vx56beydnUuyJrez0A0FIIsAAAAAC0KHZFth1VYVhmZpkkKTIqzO24dOJgryG7Ius63yyPO7eWnZwEkWhtCLAAAAAAAI1SFUZ6eVV+9PaqCiAJIluTxrxxTeWxeoSJJwj2zPy4c6PC1xrXb/6dnO0FARYAAAAAAO0YuyJbt6yscqNLaBE0CAAAAAAAAICpEWABAAAAAADA1AiwAAAAAAAAYGoEWAAAAAAAADA1AiwAAAAAAACYGgEWAAAAAAAATI0ACwAAAAAAAKZGgAUAAAAAAABTI8ACAAAAAACAqfkYXYAn5eXl+vTTT7V+/XodOXJEAwcO1NVXX62YmBi3ea+//rq++eYbj9eIjY3Vn//85xrHKyoq9Mknn2jr1q3KzMxU9+7dNWbMGI0YMaJZXgsAAAAAAABOjukCrN9++02XXHKJfv31V7fjDz30kNauXatzzjnHdWzjxo169913PV5n7NixNQKsvXv3avLkyUpISHA7/sgjj+jKK6/U22+/LT8/vyZ6JQAAAAAAAGgKpgqw8vLyNGbMGO3du1d9+vTR9ddfry5duiglJUXz589Xenq6x/NeeeUVhYWFuR3r1KlTjXm33nqrEhIS1KNHD910002yWq1KSkrS3LlztWjRIp111lmaM2dOs7w2AAAAAAAANI6pAqynnnpKe/fu1Xnnnac1a9YoICDANfbwww+roKDA43mXXnqpbDZbndcuLy/X2rVrFRAQoI0bN7oFXCNHjtSll16qlStXEmABAAAAAACYjGkCrIqKCi1YsECS9N///tctvJKkDh06qEOHDid1Dy8vL3Xu3LnG7qyhQ4dKkry9vU/q+gAAAAAAAGh6pgmwkpKSlJ2drSFDhqhv37565513tGHDBgUEBGjUqFGaNm1arQHTvHnzlJqaKn9/fw0ePFiXX365wsPD3eb4+PhozJgx+vzzz/Xll19qzJgxrrE33nhDkjRhwoTme4EAAAAAAABoFNMEWHv37pUknXrqqZoyZYpWrVrlGnv55Zd11llnafXq1YqIiKhx7sMPP+z2+f3336+FCxdq8uTJbsdff/11TZ48WePGjdO5554rq9Wq7du3KykpSdOnT9ddd91Vr1rtdrvH4ykpKerRo4eysrLqdR2gOeTl5RldAtCusQYB47D+AOOw/gDjtKX153A4at28ZJoAq6ioSJK0YsUKFRUV6a677lJsbKz279+v1157Td9//73uuOMOvf/++27njRgxQmPHjlW3bt106NAhffjhh0pMTNRll12mX375Rf369XPN7d69ux588EHde++92rBhg+v48OHD9cc//pF3IAQAAAAAADAhi9PpdBpdhCStXLlSkyZNkiStWbNGF154oWtsz549Gjx4sIqKipSdna3Q0FBJ0v79+9W1a1e36zidTl199dX64IMP9Kc//Ukvvviia+zWW2/V66+/rqFDh+ryyy9XZGSkUlNT9eabb+rQoUN65513dNVVVzX6NVTtzEpMTGz0NYCTVbUDMCoqyuBKgPaJNQgYh/UHGIf1BxinLa2/unIVr5YupjbdunWTJEVERLiFV5LUs2dPjRgxQg6HQ3v27HEdrx5eSZLFYtG9994rqbKvVpVff/1Vr7/+us455xxt2rRJ999/v2688UY99dRT+v777xUUFKS7775bJsnzAAAAAAAAcIxpAqwBAwYoODhYRUVFcjgcNcYLCgokqV6P+eXm5kqS/P39Xceq0rvhw4fXeJ7SZrOpZ8+eysrKUkZGRmNfAgAAAAAAAJqBaQIsX19fTZs2TUVFRXriiSfcdkItXrxYmzZtUkREhKun1b59+/TRRx/VCLtSU1P1pz/9SZJ09tlnu47bbDZJ0ieffKJ9+/a5nbNmzRolJiYqICBAHTt2bI6XBwAAAAAAgEYyTRN3SXr88ce1dOlSPfXUU/rwww9lt9v1+++/6/vvv5ckPfLII67dUxkZGbriiisUHR2tAQMGyGq16uDBg9q8ebMcDoe6d++u2bNnu649cuRIDRgwQDt27FDfvn01cuRIRUREKDU1VT/88IMkadasWW67tgAAAAAAAGA8UwVYvXr10qpVq3TdddcpOTlZycnJkqTAwEA9/PDD+uMf/+ia26NHD1199dVavHix1q9f7zpusVh00UUX6dVXX3XbTeXj46NVq1ZpxowZWrdunb788ku3sZkzZ+rll19u9tcIAAAAAACAhjHNuxAez+FwaPPmzdq/f7/CwsJ09tlnKywszOPcvLw8JSQk6MCBAwoJCdGQIUPUqVOnOq+/Z88eJSQk6OjRo4qIiNCZZ56pyMjIk66bdyGEGbSld6AAWiPWIGAc1h9gHNYfYJy2tP7qylVMtQOrire3t0aMGFGvuWFhYTr33HMbdP2ePXuqZ8+ejSkNAAAAAAAALcw0TdwBAAAAAAAATwiwAAAAAAAAYGoEWAAAAAAAADA1AiwAAAAAAACYGgEWAAAAAAAATI0ACwAAAAAAAKZGgAUAAAAAAABTI8ACAAAAAACAqRFgAQAAAAAAwNQIsAAAAAAAAGBqBFgAAAAAAAAwNQIsAAAAAAAAmBoBFgAAAAAAAEyNAAsAAAAAAACmRoAFAAAAAAAAUyPAAgAAAAAAgKkRYAEAAAAAAMDUCLAAAAAAAABgagRYAAAAAAAAMDUCLAAAAAAAAJgaARYAAAAAAABMjQALAAAAAAAApkaABQAAAAAAAFMjwAIAAAAAAICpEWABAAAAAADA1AiwAAAAAAAAYGoEWAAAAAAAADA1AiwAAAAAAACYGgEWAAAAAAAATI0ACwAAAAAAAKZGgAUAAAAAAABTI8ACAAAAAACAqRFgAQAAAAAAwNQIsAAAAAAAAGBqBFgAAAAAAAAwNQIsAAAAAAAAmBoBFgAAAAAAAEyNAAsAAAAAAACmRoAFAAAAAAAAUyPAAgAAAAAAgKkRYAEAAAAAAMDUCLAAAAAAAABgagRYAAAAAAAAMDUCLAAAAAAAAJgaARYAAAAAAABMjQALAAAAAAAApkaABQAAAAAAAFMjwAIAAAAAAICpEWABAAAAAADA1AiwAAAAAAAAYGoEWAAAAAAAADA1AiwAAAAAAACYmo/RBdRm9+7dWr9+vY4cOaKBAwdq9OjR8vb2dpuzYsUK/frrrx7P79Gjh6ZPn+76vKCgQP/+97/rvGenTp10ww03nHzxAAAAAAAAaDKmC7Dy8vJ0880366OPPnI73qdPHy1dulR2u9117KOPPtJbb73l8Tpjx451C7Dy8vL0l7/8pc57T5w4kQALAAAAAADAZEwVYJWVlWnChAnavHmzgoODdfHFF6tLly5KSUnRqlWrtGvXLrcAq8qdd96poKAgt2N9+/Z1+zw0NFQPPPCAx/t+8cUX+uGHH3Tttdc23YsBAAAAAABAkzBVgPWPf/xDmzdvVv/+/bV27Vp17drVNfbbb7+poqLC43kPPfSQbDZbndcODQ3Vc88953Gsf//+CgsL07Rp0xpfPAAAAAAAAJqFqQKsV155RZL0xhtvuIVXktSrV69muec333yjnTt3avbs2erQoUOz3AMAAAAAAACNZ5oAKyUlRfv27VOfPn00cuRIbd26VRs2bFBAQIBGjhypgQMH1nrut99+q/3798vf31+DBw/WOeecI4vFUq/7zp07V5I0a9asJnkdAAAAAAAAaFqmCbB2794tSRo2bJjmzJmjl156yW38uuuu0xtvvCE/P78a51522WVun8fGxurdd9/V4MGD67xnbm6uPv74Y9ntdp111ln1rtVTHy6pMoTr0aOHsrKy6n0toKnl5eUZXQLQrrEGAeOw/gDjsP4A47Sl9edwOOTt7e1xzDQBVkFBgSTpu+++0549ezR69GjFxsZq//79Wr58ud555x1FR0frxRdfdDsvOjpaI0eOVLdu3XTo0CGtXr1aCQkJGjt2rBITExUTE1PrPRcuXKji4mJ2XwEAAAAAAJiYxel0Oo0uQpI+/fRTTZkyRZL06quvavbs2a6xDRs2aPTo0fL19VVOTo78/f0lSZs2bdLpp5/u+lyqTB4nTZqkb7/9Vo899pgef/zxWu952mmnafv27Tpw4ICio6NP+jVU7cxKTEw86WsBjVW1AzAqKsrgSoD2iTUIGIf1BxiH9QcYpy2tv7pyFa+WLqY2Ve8iGBISoltvvdVtbOTIkRoxYoSKioq0a9cu1/Gzzz7bLbySpLCwMP31r3+VJP3444+13m/Lli365ZdfNGnSpCYJrwAAAAAAANA8TBNgDRo0SH5+fvLy8vLYgN3Hp/Jpx/psGKvP3DfeeEMSzdsBAAAAAADMzjQBVmBgoMaPH6+8vDy99957bmPbtm3Tt99+qw4dOqhv376SpIyMDCUlJdW4TnFxsZ588klJqrWJ+5EjR/TBBx/IZrNp4sSJTfxKAAAAAAAA0JRM08Rdkh599FGtXr1a1157rRYvXqzY2Fj9/vvv+uCDD1RSUqI5c+YoICBAkrRv3z6dddZZGjVqlGJjY2W1WnXw4EHFx8crPT1dISEhbn20jvfBBx+ooKBAs2fPdu3WAgAAAAAAgDmZKr0ZNmyYFixYoNmzZ+uTTz7RJ5984hq7+uqr9cwzz7g+t1qtOu2007R+/XqtX7/e7To9evTQwoUL1b17d4/34fFBAAAAAACA1sNUAZYkXXfddRo/fryWLVum/fv3KywsTGPHjtWQIUPc5nXr1k3btm3TDz/8oB9//FEHDhxQSEiITj/9dF1wwQW17qw6evSoRo8erUsvvVQDBgxogVcEAAAAAACAk2G6AEuqfEfCW265pV5zhw4dqqFDh9b72kFBQXr22WcbWxoAAAAAAABamGmauAMAAAAAAACeWJxOp9PoItqKkJAQlZWVqXfv3kaXgnbM4XBIkry9vQ2uBGifWIOAcVh/gHFYf4Bx2tL6S0lJka+vrwoKCmqMsQOrCQUFBcnX19foMtDOpaamKjU11egygHaLNQgYh/UHGIf1BxinLa0/X19fBQUFeRxjBxbQxtjtdklSYmKiwZUA7RNrEDAO6w8wDusPME57WX/swAIAAAAAAICpEWABAAAAAADA1AiwAAAAAAAAYGoEWAAAAAAAADA1AiwAAAAAAACYGu9CCAAAAAAAAFNjBxYAAAAAAABMjQALAAAAAAAApkaABQAAAAAAAFMjwAIAAAAAAICpEWABAAAAAADA1AiwAAAAAAAAYGoEWAAAAAAAADA1AiygheTm5uqNN97QVVddpWHDhmno0KG69tprtXr16gZd55577tGAAQM0YMAArV+/3uMch8Ohs88+2zXP0/mJiYm13iM2NlYXXHBBg+oCWpPS0lKNHTtWAwYM0M0331zv8+bOnetaV6+++mqt82bMmOGad/xaqzp/0aJFtZ47ffp0DRgwQFlZWfWuC2gtVq1apWuuuUZDhw7VmDFj9Nhjj+nw4cP1OnfLli2udTV79uxa5/397393zXv33XdrnP+Xv/yl1nOfffZZDRgwQF988UX9XxTQCvz666+65ZZbdP7552vYsGGaPn26li5dWu/zCwsLXetq1KhRcjqdHud9/vnnrnnHr7Wq86dOnVrrPZYvX64BAwbon//8Z73rAszk119/1TPPPKORI0dqwIABevrpp+ucX1JSoueff16jR4/WkCFDNG3aNK1YsaJB97z44os1YMAADRw4UIcOHfI459ChQxo4cKDHNVh1fmlpqcdz9+zZ0+Dvl5uTj9EFAO1BYWGhbDabSkpK3I7/+OOPevfdd3XbbbfpP//5T72udeDAASUnJ8tisWju3LkaNWpUjTkrV67U5s2bZbFYanyDUXV+UVFRrffYsWOHbDZbveoBWqPnnntO69atk8PhUI8ePep93uHDh13r71//+pduu+22GnMOHDighQsXqqKiQk6n022tVZ2fk5NT6z1SU1OVnJys8vLyBr0mwMwcDodmzZqlt99+2+34V199pQ8++EDJycknvEZhYaFr/f322296+umnFRUV5TbH6XTq5Zdf1t69e+V0Ot3WWtX5tX2DL0np6elKTk5WQUFBA18hYF7//ve/dffdd6uiosJ17Pvvv9eiRYt06aWX6qOPPpLFYqnzGhUVFa71l5ycrK+++kpjxoypMe+1117Tzp075XQ63dZa1fk+PrX/+JmXl6fk5GRlZmY24lUCxrrnnnv08ssvux1LS0urdX5hYaFGjx6tLVu2uI79/PPPWrp0qZ588kk98sgj9brvb7/95lqb77zzju6///4ac958800lJyfL6XTWWINV5x//78PxSkpKlJyc3KDvl5sTO7CAFlBRUaEOHTropptu0vvvv6/Nmzdr3bp1uuuuu2SxWPTqq69q7dq1Dbrm6NGjtXjxYuXn59cYmz9/vjp37qz+/fs31UsA2oydO3fqmWee0Zw5cxp9jdGjR2v79u3atGlTjbE333xTTqeTXYzAcR599FG9/fbbCgsL03PPPactW7bo+++/17PPPquwsLAGXWv06NEqKyvTwoULa4x9+eWXSk1N9fiDNdAeZWdna86cOaqoqNBtt92m9evX6/vvv9dLL72koKAgLV68WMuXL6/39U477TRFRERo/vz5NcaysrK0fPly1h/apcLCQsXGxuovf/mLnn322RPOf+qpp7Rlyxb16dNHS5Ys0datW/XCCy/Iz89Pjz32mLZu3Vrve3t7e2vUqFFasGCBx/EFCxa0mXVJgAW0gKCgIKWnp2vu3LmaPn26hg0bpvPOO08vv/yy7rjjDklqcIA1c+ZMFRYW6oMPPnA7npGRoRUrVuj666+Xt7d3k70GoK249dZbdfbZZ+umm25q9DUuv/xyBQcH1/gG3ul0ur5J6N69+8mWCrQJaWlpev755+Xj46O1a9fqgQce0FlnnaWhQ4fqz3/+szZs2NCg6w0cOFDDhw/3+I36/PnzFRkZWedjSkB7snXrVpWUlGjMmDH6z3/+o5EjR2ro0KG699579eijj0qSvvvuu3pfz9/fX1dddZU++eQT5eXluY298847Kisr08yZM5v0NQCtwT//+U/XI4RDhgypc255eblef/11eXt7a8WKFbrkkks0ZMgQzZkzR08++aScTmedrSo8mTlzpnbs2KGNGze6HV+/fr127drVZtYlARbQAiwWi/z8/DyOjRw5UpLk6+vboGsOHTpUgwcPrvEN/Ntvv93k3zy89tprrn4Gnv5XVz8RwEzmzZunTZs2ae7cuSd8XKIuwcHBuvzyy7Vo0SK3RwTXrVunlJQUzZo1qynKlSRt2LChzvXHD+owu0WLFqmsrExXX321hg4dWmO8tq+PdZk1a5Z++eUX/fjjj65jubm5+uSTT3TNNdc06pqeFBQU1Ln+BgwYoMLCwia5F9AcOnbsKEmyWq01xqqOVc2pr1mzZqmoqKjGL1Hnz5+vESNGNOkTABMmTKhz/R3/+BVgpMDAwHrP3bZtm7Kzs3X++eerX79+bmM333yzvLy8Gry54fLLL1dISEiNnw3nzZunsLAw/eEPf2jQ9eoyZ86cOtdlbTvBmgI9sACDff3115KkSZMmNfjcmTNn6t5779X27ds1cOBASZVbREeOHFnjH8OTkZWVVWd/EnZ6oTXIyMjQ/fffr8cee0x9+/bV7t27T+p6s2bN0oIFC/Txxx/ruuuuk1T5zXvHjh01bdo0rVmzpinK1pEjR+pcf2bpSQDUpuoHzKlTp+rzzz/X3//+dx04cEA9evTQlVdeqauvvrrB15w+fbruvfdezZ8/X2eeeaYk6b333lNxcbFmzZrVoB0ldXE4HHWuv+jo6Dp7+gBGGzJkiAYOHKilS5fqs88+04UXXiipsu/N888/L19fX1122WUNuuYZZ5yh0047TfPnz9ett94qqXKdJyQk6I033mjS+lNSUpSSkuJxzNfXV8HBwU16P6AlVH1dOeOMM2qMRUREqGfPnvrtt99UXFysgICAel0zKChIV1xxhRYtWqR//vOfCgwMVEFBgev71A4dOjRZ/VU9lWvTlPeqjq+4gIG++OILvf7667r22mt19tlnN/j8a6+9Vvfff78WLFigv/3tb/ruu++UlJSkefPmnfDcyy67rNZ/EB0Oh9vnt912W41vbpxOp+644w5FRkbqiSeeaHDtQEu755571K1bN913331Ncr2RI0eqb9++WrBgga677jrl5+dr8eLFuuGGG074zcbjjz+uf/zjHx7H9u7d6/b5qFGjtH379hrzXnnlFa1fv17vvfdeo18D0BKqGjlv27ZNzzzzjKtR7C+//KJly5ZpzZo1euuttxp0zdDQUP3hD3/Q+++/r5deekn+/v6aN2+eTj/9dJ122ml1BlhLlizx2L9Oqgy6q9/H0/pbt26dHn74Ya1du7bJdnsBzcHb21srV67UDTfcoAkTJigyMlIdOnTQwYMHdcopp2jZsmXq3bt3g687c+ZM/fGPf1RSUpIGDRqkefPmuX6ArusH2127dtV4h+wqnvq6fvbZZzXeHW3v3r26+uqr9frrr2vQoEENrh0wWnZ2tiQpJibG43h0dLRSUlKUl5dX7wBLqlyX8+bN08cff6zrr79eH3zwgY4ePVqvJ3NOO+00j08neHp3wpdeekmPP/6427HCwkJNnz5dV155paZPn17vmhuKAAswyObNm3XppZdq+PDheu211xp1jaioKE2ZMkXvvPOOnnnmGc2fP9/1zcOJVP8huS6RkZGKjIx0OzZ79mwFBwfrvffeYwcWTG/16tX66KOPtHnz5ibdLTFz5kw99NBD2rNnjz777DMVFhbW6/HB9PR0paen1+seQUFBNb7Zf/311/X111/rq6++UkRERKNqB1pKWVmZJOlvf/ubrr76as2aNUtBQUH66quv9NRTT+ntt99WXFxcgx9vmDVrlhYuXKglS5Zo4MCB+umnn/Svf/3rhOfl5+d7/EHZEy8vrxrr77vvvtPTTz+t1atXa/DgwQ2qGTCCxWJRt27d5Ofnp8OHD7uOd+/evcEtLKpU/RJ1/vz5evLJJ/XBBx/osssuU0hISJ3nlZaW1utdR6v06tXL7fMDBw7ozjvv1L/+9S9deumljaodMFrVZgEvL88dnaq+V23oO1Kfe+656t+/v+bPn6/rr79e8+fPl91u17Bhw0547s6dO+t9n86dO6tz586uz4uLizV58mTFxcXpqaeealDNDUWABRjgq6++0tSpU3Xqqadq9erVCgoKavS1Zs6cqU8++UQff/yxFi1a5GoufSIff/yx7Ha7x7HY2Ng6z73nnnuUmpqq+Pj4Rn/jA7SUwsJC3Xbbbbr33ntdjxo1leuvv16PPPKI3nzzTa1atUqxsbEee/xU9/jjj+vKK6/0ODZ9+nT9/PPPtZ771ltv6aWXXtLXX3+t6OjoRtcOtJSqH2gvuOACvfPOO67jw4YNU8eOHTV79mwtXry4wQHWBRdcoJ49e2rBggXq37+//P396/U44iWXXFLrO0Q9++yzevvtt2s994cfftAVV1yhjz76qMn/PQGaQ2Zmps466ywdOXJEjz76qEaPHi1/f3/9+uuveuqppzRhwgR9+umnuuiiixp03cjISE2ZMkULFy7UoEGDlJ+fX69dHn379tWyZcs8ji1fvlz3339/reempaVp3LhxevDBBxv16DFgFlVfF6u/EUKV3Nxct3kNMWPGDD344IP69NNPtWnTJr3wwgv1Ou/nn3/2uKN4z549uvjii2s9r7S0VH/4wx80aNAgPf/88w2ut6EIsIAWtnTpUk2fPl1nnXWWVq5c2ah/mI43ceJEderUSbfffrsKCgrq3Tz6lFNOqXULd10eeOAB/frrr1qxYoX8/f0bfD7Q0hYtWqTU1NQabxVetSukqkn6uHHj9MorrzTo2l26dNGFF16of/3rX8rJydFLL71Ur/OsVmut66+ureIffPCBnn76aX311Vey2WwNqhUwStUOitGjR9cYGzt2rCTp999/b/B1LRaLZsyYoSeeeEKbN29WXFxcvXYkhoWF1br+wsPDaz3v559/1rRp0/Tee+816rF/wAjz5s1TZmamXnjhBc2ZM8d1/Mwzz9RZZ52l2NhY/b//9/8aHGBJlbsgFy9erPvuu0+9e/fWeeedd8Jz/Pz8al1/P/zwQ63nZWVlady4cbrnnnvazLupof3q2bOnJGnHjh01xsrKypSSkqLIyEiFhoY2+No33HCDHn74YV1//fXy9fV19Wk9kX79+jXocUWpcofYFVdcoa5du+qf//xng2ttDN6FEGhB8+fP12WXXaazzz5bq1evPunwSqrsbXD99dcrJydHffr00ahRo5qgUs8effRRbdy4UcuXL2/W5nxAUyopKZFU+Ruk5ORk1/9+++03SdLRo0eVnJys/fv3N+r6s2bNUk5Ojnx9fXXttdc2Wd3VffLJJ3rwwQf1+eefq2vXrs12H6CpjRgxQpKUmppaY2zPnj2SGv4uaFVmzJghqfK32E357p/VJSUlacqUKXrzzTeb9ess0NSqvrYd/7hPlU6dOklqXIAsVb5DYOfOnZWTk6OZM2ee1Lv71iUnJ0fjx4/XzTffrNmzZzfLPYCWdOaZZ8rX11dr167V0aNH3cZWrVqloqKiRv+ipFOnTrrooouUk5OjSZMm1dpn62Q5HA5dffXVCgsL03//+99mW//VsQMLaCEvvfSS5syZo7Fjx2rZsmUNeqvVE3n44Yc1Y8YMhYWFNdk1q3vmmWf02Wef6fPPPz+pRx6BljZ9+nRdcMEFNY7v27dPEyZM0MiRIzV37txGB8qXXHKJtm/fLn9//2Z7pO/TTz/Vn/70J61du5Z3HUSrM2XKFEVERGjBggUaP368q29NcnKy/vjHP0qSxo8f36hrd+/eXTt37lRZWVmTvvvu8Xbu3KmLL75Y//3vf107xoDWom/fvpKkJ598UqeeeqqrTURmZqbuvPNOSVL//v0bdW1vb29t2bJFBQUF6t69e9MUXE1+fr4mTJigq666Svfcc0+z3ANoaWFhYZo8ebKWLFmim2++WXPnzlVQUJB27tzp+rp4/fXXN/r6b731ljIzM5stvKqoqNCMGTPk7e2t+fPnt1h4JRFgAS0iNTXVtW07JSXF41umTpo0SS+++GKjrh8cHNyoxwHr65VXXtFDDz2krl276qyzzqoxPm3atFr7iQBG69ixo8fdHVUNMj01SW8IHx+fZl1/69atczXGnTx5co3xfv361dpPBDCDkJAQ/f3vf9cNN9ygyy67TGFhYQoKCtLBgwclSYMHD9ZNN93U6Os35h3U6mv//v0aM2aM8vLydO+99+ree++tMeenn35q0l9KAU3phhtu0AsvvKAdO3bo1FNPVUxMjPz9/XXw4EE5HA75+PjogQceaPT1u3Tp0oTVuistLdXEiRP1008/KT8/X/Pnz68x5+23365Xg2qgua1cuVJ/+tOfJMm1q+rdd9/V2rVrJdX8eem5557Tl19+qffff1/x8fGKiYnRvn37VFFRoTFjxujyyy9vdC2e3oCrKd1+++1auHChevfu7bGn8gMPPNBsj/oSYAEt4Ph3kPD0CIUkDRkypGWKaYRPP/1Ukmp9xKrqLdIBNL3PP/9cJSUlKikpUVZWVo3xpnxXRaC5XH/99fLz89PDDz/semvwDh066Morr9RLL71k2sfSt23bpgMHDkhSre+cVlFR0ZIlAQ3SsWNHbdiwQffff7+WLVumjIwMSZXvfnbOOefor3/9a716VxkhOztbGzdulFT7+issLGzJkoBa5efn1/h7mpub62rIXv3npX79+umrr77SHXfcoe+++06pqakKCAjQNddco5deeqlFdzU1VNXPhikpKR7Hj3+306ZmcTqdzma7OgBJ/2vGV5fQ0FCP/QmqO3jwoPLz89WrVy+P7xRxvD179qikpMRtd0jV+T169Ki1UV9ycrJ8fHxcv9Xev3+/jhw5Uut9wsLCXH0UgNaial0GBwfXu6dUdna2MjIy1Llz5xM21jx06JDy8vLc1lrV+TabrdaeP3v37lVRUZH69u0rb29vZWVleQyuqvj7+7uagQKtQVpamoqKitSlS5cTfh07XmFhofbt26fw8HBZrdY65+bm5iotLc1trVWdX9fXrIyMDGVnZ6tr164KDg7W0aNHT9gfqH///qb+QQOoUl5eroMHD6q8vFxWq7VBLSGcTqeSk5PVoUMHnXLKKXXOLS4uVmpqqttaqzq/rq9Z+fn5OnjwoKKiohQVFSWHw6Fdu3bVea/u3buzAxKmUFBQ4PqFhyd1fe3JyclRbm6uOnXq1OBG6nv27FFpaWm9HgXesWNHjTVY9fNibV/LSktL9dtvv7l9v5ySkuJ6MyRPYmJi6vWmKo1BgAUAAAAAAABT410IAQAAAAAAYGoEWAAAAAAAADA1AiwAAAAAAACYGgEWAAAAAAAATI0ACwAAAAAAAKZGgAUAAAAAAABTI8ACAAAAAACAqRFgAQAAAAAAwNQIsAAAAAAAAGBqBFgAAAAAAAAwNQIsAAAAAAAAmJqP0QUAAAC0JkuWLNE///nPWsevvPJK3XbbbS1YEQAAQNtHgAUAANAABw4c0Lp162odHzp0aAtWAwAA0D4QYAEAADTC7NmzdeWVV9Y43q1bNwOqAQAAaNsIsAAAABqhd+/euuCCC/5/e/caEtUWxQH8r85oDwVHUXN0UpLUMnykaQiRCD0YRCEcHxSRCkpCCk2mmRUWUiiNRoml9LpIiYoRKUJSUTSGpn6wBi0fH0wzlFTyNSnjuR/Cobmj3lTuVev/gwHPOuvsvfb5JGvm7LPSZRARERH9EbiJOxEREdF/ICIiAklJSRAEAaWlpYiJiUFoaCh6enr0ORqNBunp6QgLC4NcLsfJkyfR1tY253iCIODBgweIjo6GXC5HRkYGPn/+jEePHiEkJASNjY363MrKSqPYP881NzcbnfvVel6+fImQkBDU1NRgYGAAWVlZkMvlUCgUKC0tnfeetLe34+zZs4iIiEB4eDgyMjLQ1dUFAHj16hVCQkLmvX52zrKysnnHJyIiot+YQERERES/7Pr16wIAIS8vb8E8W1tbwd/fXzh8+LAAQP/RaDSCIAjC1atXBVNTU4NzAASxWCyUlZUZjDUzMyMoFAqjXAcHByEtLU0AINTW1urz8/PzjWL/PFdXV2cQX0w9FRUVAgDh/PnzgpOTk9E16enpRvPm5ubOOb5IJBJaW1sFrVYr2NnZCZ6ennPez/DwcEEsFgt9fX0L3nciIiL6PfERQiIiIqIlKCoqQnV1tUFs/fr1qK2t1R+3traivb0d586dQ2BgICwtLeHq6oq6ujoolUpIJBIkJycjICAAIpEIDQ0NuHbtGuLi4rB3715s2rQJAHD37l1UVFTA0tISaWlp2LlzJ758+YKCggIUFBQsey2LrWfW5cuX4efnh0uXLsHBwQGNjY24cuUKVCoVlEol7OzsAAA1NTU4ffo0TE1NcfToUezbtw/W1tbQaDQoKSnB+Pg4LCwskJiYiJycHDx//hyhoaH6eXp6elBTU4OoqChIpdJlr5eIiIjWHjawiIiIiJagu7sb3d3dBrGNGzcaHE9PT+PJkyc4cOCAQVylUsHExAQvXryAj4+PPh4WFgZfX19ERkaivLwcKSkpAIA7d+4AAB4/fmzQ2ImNjcX27dsNHktcisXWM8vb2xtqtRoi0Y9/KeVyOUZHR6FSqfD27VvI5XIAQH5+PgCguLgYCQkJBuMrlUpMTU0BAJKTk5Gbm4vCwkKDdd68eRM6nQ6pqanLWicRERGtXWxgERERES3BXG8hNDMzMzi2t7c3al4BQENDA8zNzaFUKgH82N9KEAQAgFarBfBjv6hZra2tcHFxMWjqAD8aZtHR0cjLy1vWWhZbz6yoqCh982qWv78/AODr16/6WFNTEyQSiUHzapZIJNKPIZVKERkZiYqKCvT19cHJyQlTU1O4ffs2goKCEBQUtKx1EhER0drFBhYRERHREvzKWwidnZ3njI+NjWF6ehrPnj2b99qJiQn935OTk7C2tp4zz8bG5l9r/ZlOp1t2PQvNbW5ubjTP5OQkXFxcfqm+lJQUPHz4EMXFxcjOzkZlZSUGBgb0v+IiIiKiPxMbWERERET/ERMTkznjMpkMQ0NDqKqqmjfn5/2mpFIpOjo6MDo6CisrK4O8pqYmo2tnm12Dg4NG5969e7fsehZLJpOhu7sb/f39cHR0XDB39+7dCAwMRElJCbKyslBYWAhHR0coFIolz09ERERrn+lKF0BERET0pzl06BBGRkZQXV0NPz8/hISE6D/e3t5oaWnBzMyMPn///v2YmJhAYmIixsfH9fH79++jqqrKaHw3NzcAwK1btzA2NqaPl5eXo7S0dNn1LFZERAR0Oh0UCoXBvmE6nQ737t3Dx48fDfJTUlLQ39+P7Oxs1NfXIzk5GWKxeMnzExER0drHBhYRERHR/ywzMxMeHh5QqVSwt7fHjh07EBwcDBcXF9jZ2UGpVGJoaEiff+bMGVhaWqKsrAyOjo7YtWsXZDIZjh07Bl9fX6Pxg4OD4enpCbVajc2bNyMoKAgymQzR0dH6PaqWU89S1uvq6gq1Wg13d3ds3boVAQEBsLa2RlxcnNHYUVFRcHR0RE5ODiwsLJCUlLTkuYmIiOj3wAYWERER0f9MIpGgvr4eCQkJMDU1hUajwZs3b9DT0wNbW1ucOnUKXl5e+vwtW7bg6dOncHd3x+joKJqamjAwMIDMzEzEx8cbjW9mZoa//voLLi4uGB4eRmNjI4aHh6FSqRAbEqWBwgAAAddJREFUG7vsehbL1tYW9fX1iIyMBAB0dnaiubkZWq0W8fHx8PDwMMgXi8U4fvw4gB9vWrSzs1vy3ERERPR7MBFmXzFDRERERP+qr68PHR0dcHNzg0wmmzdPrVZj3bp1c/7i6Wffv39He3s7JiYmIJPJIJVKYWo693eMgiCgra0No6OjcHd3h0QiwY0bN3DixAnU1tbi4MGDBvkzMzN4//49tFottm3bBisrK/T29qKzsxM+Pj6QSCRLqmdwcBAajQYeHh5Ge1rNnvP09Jxz36xv377hw4cPEIvFcHd3x4YNG+Zc68WLF3HhwgW0tLTAz89vwXtIREREvz82sIiIiIjWsIUaWGvVp0+f4O3tjS1btqC5uXmlyyEiIqJVgI8QEhEREdGqUFRUhD179sDLywsjIyNITU1d6ZKIiIholRCtdAFERERERADQ1dWF169fAwBiYmJw5MiRFa6IiIiIVgs+QkhERES0hs3uyeXt7Q0bG5uVLmdZurq60NvbC2dnZ7i5ua10OURERLSKsIFFRERERERERESrGvfAIiIiIiIiIiKiVY0NLCIiIiIiIiIiWtXYwCIiIiIiIiIiolWNDSwiIiIiIiIiIlrV2MAiIiIiIiIiIqJV7W9+yoGzJ1EYOwAAAABJRU5ErkJggg==</dcc:dataBase64>
            </dcc:byteData>
          </dcc:data>
        </dcc:result>
      </dcc:results>
      <dcc:measurementMetaData>
        <dcc:metaData refType="fourtp_end">
          <dcc:declaration>
            <dcc:content lang="en">End of the certificate.</dcc:content>
          </dcc:declaration>
        </dcc:metaData>
      </dcc:measurementMetaData>
    </dcc:measurementResult>
  </dcc:measurementResults>
</dcc:digitalCalibrationCertificate>
