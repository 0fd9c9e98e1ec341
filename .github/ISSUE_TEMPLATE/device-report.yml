name: Device report
description: Say how Roomhop runs on a real headset or phone, whether well or badly.
title: 'Device: '
labels: [device]
body:
  - type: markdown
    attributes:
      value: |
        On the device, open the game and choose **Settings**, **Device check**, or add `?check` to the game's address.
        It takes about a minute. The report holds counts, timings and your answers, and nothing of your room's shape.
  - type: input
    id: device
    attributes:
      label: Device and browser
      placeholder: Quest 3, Quest Browser 40
    validations:
      required: true
  - type: textarea
    id: report
    attributes:
      label: The check's report
      description: Press **Copy report** at the end of the check, and paste it here.
      render: json
    validations:
      required: true
  - type: textarea
    id: seen
    attributes:
      label: What you saw
      description: If something went wrong in play, say what you did, what you expected and what happened.
